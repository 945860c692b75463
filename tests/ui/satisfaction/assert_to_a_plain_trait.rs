use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

trait Named {
    fn name(&self) -> String;
}

fn name(shape: &Iface<dyn Shape>) -> Option<String> {
    shape.assert::<dyn Named>().ok().map(|named| named.name())
}

fn main() {}
