use goiface::prelude::*;

#[derive(Implements)]
struct Node {
    #[embed]
    parent: Ptr<Node>,
}

fn main() {}
