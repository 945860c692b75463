use goiface::prelude::*;

#[derive(Implements)]
struct Log(#[embed] std::fs::File);

fn main() {}
