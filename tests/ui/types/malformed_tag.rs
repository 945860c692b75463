use goiface::prelude::*;

#[derive(Implements)]
struct Name(#[tag(json)] String);

fn main() {}
