use goiface::prelude::*;

#[interface]
trait Sink<T> {
    fn put(&mut self, item: T);
}

fn narrow(sink: Iface<dyn for<'a> Sink<&'a u8>>) -> Iface<dyn Sink<&'static u8>> {
    sink
}

fn main() {}
