use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Framed {
    width: f64,
    #[embed]
    shape: dyn Shape,
}

fn main() {}
