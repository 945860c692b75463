use goiface::prelude::*;

#[interface]
trait Store<T> {
    fn get(&self) -> T;
}

#[derive(Implements)]
#[implements(Store<T>)]
struct Logged<T: 'static>(#[embed] Iface<dyn Store<T>>);

#[methods]
impl<T> Logged<T> {}

fn main() {}
