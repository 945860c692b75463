use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
#[implements(parts(geometry), Shape)]
struct Tag;

fn main() {
    let _: Iface<dyn Shape> = Tag.into();
}
