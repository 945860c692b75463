use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Square {
    #[embed]
    String,
}

#[methods]
impl Square {
    fn area(&self) -> f64 {
        1.0
    }
}

fn store(square: Square) -> Iface<dyn Shape> {
    square.into()
}

fn main() {}
