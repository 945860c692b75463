use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Square;
#[methods]
impl Square {
    fn area(&self) -> f64 {
        1.0
    }
}

fn add(heap: &mut dyn goiface::heap::Interface, shape: Iface<dyn Shape>) {
    goiface::heap::push(heap, shape);
}

fn main() {}
