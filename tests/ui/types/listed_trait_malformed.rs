use goiface::prelude::*;

#[derive(Implements)]
#[implements(traits("Read"))]
struct Tape;

fn main() {}
