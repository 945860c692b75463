use goiface::prelude::*;

#[derive(Implements)]
struct Name(#[embed(flatten)] String);

fn main() {}
