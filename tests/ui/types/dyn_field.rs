use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Square {
    inner: dyn Shape,
    side: f64,
}

#[methods]
impl Square {
    fn area(&self) -> f64 {
        1.0
    }
}

fn main() {}
