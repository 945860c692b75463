use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[interface]
trait Odd: Shape {
    fn area(&self) -> u32;
}

#[interface]
trait Solid: Odd {
    fn volume(&self) -> f64;
}

#[interface]
trait Diamond: Solid + Odd {}

fn main() {}
