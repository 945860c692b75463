use goiface::prelude::*;

#[derive(Implements)]
struct Square;

#[derive(Implements)]
struct Tile(#[embed] &Square);

fn main() {}
