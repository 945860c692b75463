use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Outer(#[embed] Iface<dyn Shape>);

fn main() {
    Iface::<dyn Shape + Send>::new(Outer(Iface::nil()));
}
