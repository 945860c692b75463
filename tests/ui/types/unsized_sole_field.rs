use goiface::prelude::*;

#[derive(Implements)]
struct Shown<'a>(#[deprecated] dyn std::fmt::Display + 'a);

fn main() {}
