use goiface::prelude::*;

#[derive(Implements)]
struct Names(Vec<String>);

#[methods]
impl Names {
    fn len(&self) -> bool;
}

fn main() {}
