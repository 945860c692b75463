use facade::inner::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

fn main() {}
