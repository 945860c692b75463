use goiface::prelude::*;

#[derive(Implements)]
struct Pair(String, String);

#[methods]
impl Pair {
    fn len(&self) -> usize;
}

fn main() {}
