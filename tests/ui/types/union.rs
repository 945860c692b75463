use goiface::prelude::*;

#[derive(Implements)]
union Bits {
    whole: u32,
}

fn main() {}
