use goiface::prelude::*;

#[derive(Implements)]
struct Tag;

#[methods(public)]
impl Tag {}

fn main() {}
