use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[interface]
trait Counted {
    fn area(&self) -> u32;
}

#[interface]
trait Odd: Shape + Counted {
}

fn main() {}
