use goiface::prelude::*;

#[interface]
#[methods]
trait Shape {
    fn area(&self) -> f64;
}

fn main() {}
