use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Tile(#[embed] Box<dyn Shape>);

fn main() {}
