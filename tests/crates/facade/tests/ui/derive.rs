use facade::inner::prelude::*;

#[derive(Implements)]
struct Square;

fn main() {}
