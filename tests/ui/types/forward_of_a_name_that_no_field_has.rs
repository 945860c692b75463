use goiface::prelude::*;

#[derive(Implements)]
struct Engine;
#[derive(Implements)]
struct Wheels;

#[derive(Implements)]
struct Car(#[embed] Engine, #[embed] Wheels);

#[methods]
impl Car {
    fn start(&self);
}

fn main() {}
