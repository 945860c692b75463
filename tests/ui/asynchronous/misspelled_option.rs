use goiface::prelude::*;

#[interface]
trait Shape {
    async fn area(&self) -> f64;
}

#[derive(Implements)]
struct Square;

#[methods(asnyc)]
impl Square {
    async fn area(&self) -> f64 {
        1.0
    }
}

fn main() {
    let shape: Iface<dyn Shape> = Square.into();
    drop(shape.area());
}
