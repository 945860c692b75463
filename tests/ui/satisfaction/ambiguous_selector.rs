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

#[derive(Implements)]
struct Blob;

#[methods]
impl Blob {
    fn area(&self) -> f64 { 1.0 }
}

#[derive(Implements)]
struct Both(#[embed] Square, #[embed] Blob);

fn main() {
    Iface::<dyn Shape>::new(Both(Square, Blob));
}
