use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
#[implements(parts(geometry))]
struct Square;

#[methods]
impl Square {}

#[methods(part = "geometry")]
impl Square {
    fn area(&self) -> f64 {
        1.0
    }
}

fn main() {
    let shape: Iface<dyn Shape> = Square.into();
    shape.area();
}
