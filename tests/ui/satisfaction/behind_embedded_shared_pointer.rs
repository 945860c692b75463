use goiface::prelude::*;

#[interface]
trait Grower {
    fn grow(&mut self);
}

#[derive(Implements)]
struct Seed;

#[methods]
impl Seed {
    fn grow(&mut self) {}
}

#[derive(Implements)]
struct Pot(#[embed] &'static Seed);

fn main() {
    Iface::<dyn Grower>::new(Pot(&Seed));
}
