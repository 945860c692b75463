use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[interface]
trait Plant: Shape {
    fn grow(&mut self);
}

#[derive(Implements)]
struct Seed;

#[methods]
impl Seed {
    fn grow(&mut self) {}
}

fn main() {
    Iface::<dyn Plant>::new(Seed);
}
