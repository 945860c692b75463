use goiface::prelude::*;

#[derive(Implements)]
#[embed]
struct Name(String);

fn main() {}
