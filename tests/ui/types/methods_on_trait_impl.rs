use goiface::prelude::*;

#[derive(Implements)]
struct Tag;

#[methods]
impl Clone for Tag {
    fn clone(&self) -> Self { Tag }
}

fn main() {
    let _ = Tag.clone();
}
