use goiface::prelude::*;

#[derive(Implements, Clone)]
#[implements(traits(Clone))]
struct Tape;

fn main() {}
