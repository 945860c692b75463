use goiface::prelude::*;

#[derive(Implements)]
struct Seed;

#[methods]
impl Seed {
    fn grow(&mut self) {}
}

#[derive(Implements)]
struct Pot(#[embed] std::rc::Rc<Seed>);

#[methods]
impl Pot {
    fn grow(&mut self);
}

fn main() {}
