use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[interface]
trait Canvas {
    fn draw(&mut self, shapes: &[dyn Shape]);
}

fn main() {}
