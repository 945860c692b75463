use goiface::prelude::*;

#[derive(Implements)]
#[implements(traits(std::io::Read))]
struct Tape;

fn main() {}
