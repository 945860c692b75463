use goiface::prelude::*;

#[derive(Implements)]
struct Tag;

#[methods(part = io)]
impl Tag {}

fn main() {}
