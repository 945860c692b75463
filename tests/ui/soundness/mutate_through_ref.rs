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
    Ref::<dyn Grower>::from(&Seed).grow();
}
