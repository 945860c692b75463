use goiface::prelude::*;

#[derive(Implements)]
#[implements(std(Ord))]
struct Name(String);

fn main() {}
