use goiface::prelude::*;

#[interface]
trait Inspected: std::fmt::Debug {
}

#[derive(Implements, Debug)]
struct Wrapper<T>(T);

#[methods]
impl<T> Wrapper<T> {}

fn main() {
    Iface::<dyn Inspected>::new(Wrapper(1));
}
