use goiface::prelude::*;

#[interface]
trait Container<T> {
    fn put(&mut self, item: T);
}

#[derive(Implements)]
struct Bag;

#[methods]
impl Bag {
    fn put(&mut self, _: u8) {}
}

fn main() {
    Iface::<dyn Container<char>>::new(Bag);
}
