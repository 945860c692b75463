use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Square;

#[methods]
impl Square {
    fn area(&self) -> f64 { 1.0 }
}

fn draw(_: &impl Shape) {}

fn main() {
    draw(&Box::new(Square));
}
