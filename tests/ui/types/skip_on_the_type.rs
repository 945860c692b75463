use goiface::prelude::*;

#[derive(Implements)]
#[implements(skip)]
struct Name(String);

fn main() {}
