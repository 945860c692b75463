use goiface::prelude::*;

#[derive(Implements)]
#[repr(C, packed)]
struct Tight(#[embed] u32);

fn main() {}
