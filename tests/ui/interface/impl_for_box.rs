use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

impl<T: Shape + ?Sized> Shape for Box<T> {
    fn area(&self) -> f64 { (**self).area() }
}

fn main() {}
