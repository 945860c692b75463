use goiface::prelude::*;

#[derive(Implements)]
struct Tag;

#[methods]
impl Tag {
    #[methods(expose)]
    fn get<T>(&self) {}
}

fn main() {
    Tag.get::<u8>();
}
