use goiface::prelude::*;

#[interface]
trait Shape {
    fn area() -> f64;
}

#[derive(Implements)]
struct Square;

#[methods]
impl Square {
    fn area(&self) -> f64 {
        1.0
    }
}

#[derive(Implements)]
struct Point;

#[methods]
impl Point {
    fn area() -> f64 {
        0.0
    }
}

fn main() {
    let _: Iface<dyn Shape> = Point.into();
    let shape: Iface<dyn Shape> = Square.into();
    shape.area();
}
