use goiface::prelude::*;

#[derive(Implements)]
struct Tag;

#[methods]
impl Tag {
    #[methods(hide)]
    fn get(&self) {}
}

fn main() {
    Tag.get();
}
