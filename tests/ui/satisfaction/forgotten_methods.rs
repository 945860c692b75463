use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
    fn perimeter(&self) -> f64;
}

#[derive(Implements)]
struct Square;

impl Square {
    fn area(&self) -> f64 { 1.0 }
    fn perimeter(&self) -> f64 { 4.0 }
}

fn main() {
    Iface::<dyn Shape>::new(Square);
}
