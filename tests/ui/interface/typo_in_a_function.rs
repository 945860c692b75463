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
        1.0
    }
}

#[interface]
fn double(shape: has! { fn area(&self) -> f64; }) -> f64 {
    shape.area() *
}

fn main() {
    double(Square);
}
