use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Square;
#[methods]
impl Square {
    fn area(&self) -> f64 {
        let side = 1.0 * ;
        side
    }
}

fn main() {
    let _: Iface<dyn Shape> = Square.into();
}
