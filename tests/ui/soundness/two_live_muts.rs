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

fn main() {
    let mut seed = any!(Seed);
    let mut first = seed.assert_mut::<dyn Grower>().unwrap();
    let mut second = seed.assert_mut::<dyn Grower>().unwrap();
    first.grow();
    second.grow();
}
