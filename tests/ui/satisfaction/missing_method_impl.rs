use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
    fn perimeter(&self) -> f64;
}

#[derive(Implements)]
struct Blob;

#[methods]
impl Blob {
    fn area(&self) -> f64 { 1.0 }
}

fn draw(_: impl Shape) {}

fn main() {
    draw(Blob);
}
