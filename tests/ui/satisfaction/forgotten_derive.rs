use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

struct Square;

fn main() {
    Iface::<dyn Shape>::new(Square);
}
