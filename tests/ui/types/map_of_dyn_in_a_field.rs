use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Scene {
    shapes: std::collections::HashMap<String, dyn Shape>,
}

fn main() {}
