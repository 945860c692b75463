use goiface::prelude::*;

#[derive(Implements)]
struct Hen(#[embed] Box<Egg>);

#[derive(Implements)]
struct Egg(#[embed] Box<Hen>);

fn main() {}
