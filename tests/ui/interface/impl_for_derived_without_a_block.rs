use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Scaled<T>(T);

impl<T> Shape for Scaled<T> {
    fn area(&self) -> f64 {
        1.0
    }
}

fn main() {}
