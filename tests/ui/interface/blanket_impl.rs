use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

impl<F: Fn() -> f64> Shape for F {
    fn area(&self) -> f64 { self() }
}

fn main() {}
