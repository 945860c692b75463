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

fn grow(mut grower: impl Grower) { grower.grow() }

fn main() {
    grow(any!(Seed).assert::<dyn Grower>().unwrap());
}
