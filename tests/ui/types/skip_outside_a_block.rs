use goiface::prelude::*;

struct Tag;

impl Tag {
    #[methods(skip)]
    fn get(&self) {}
}

fn main() {
    Tag.get();
}
