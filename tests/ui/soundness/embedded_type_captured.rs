// In the generated impls, the field's type would be an interface value.
#![forbid(unsafe_code)]
use goiface::prelude::*;

mod __goiface {
    pub type Any = [usize; 3];
}

#[derive(Implements)]
struct Outer(#[embed(no_deref)] __goiface::Any, u8);

fn main() {}
