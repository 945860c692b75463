use goiface::prelude::*;

#[derive(Implements)]
struct Node(#[embed] Box<Node>);

fn main() {}
