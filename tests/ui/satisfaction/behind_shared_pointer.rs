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
    Iface::<dyn Grower>::new(std::rc::Rc::new(Seed));
}
