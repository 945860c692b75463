use goiface::prelude::*;

struct Square;

#[methods]
impl Square {
    fn area(&self) -> f64 { 1.0 }
}

fn main() {}
