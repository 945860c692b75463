use goiface::prelude::*;

#[derive(Implements)]
struct Tag;

#[methods]
impl Tag {
}

#[methods]
impl Tag {}

fn main() {}
