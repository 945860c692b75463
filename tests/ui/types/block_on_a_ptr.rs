use goiface::prelude::*;

#[derive(Implements)]
struct Tally;

#[methods]
impl Ptr<Tally> {
    fn hear(&mut self) {}
    fn heard(&self) -> u32 { 0 }
}

fn main() {}
