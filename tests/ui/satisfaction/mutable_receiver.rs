use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Disc;

#[methods]
impl Disc {
    fn area(&mut self) -> f64 { 1.0 }
}

fn main() {
    Iface::<dyn Shape>::new(Disc);
}
