use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

fn draw(_: Iface<Shape>) {}

fn main() {}
