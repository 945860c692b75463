use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Seed;

#[methods]
impl Seed {
    fn grow(&mut self) {}
}

fn main() {
    let _ = Iface::<dyn Shape>::nil().assert::<Seed>();
}
