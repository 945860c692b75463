use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Lot {
    area: f64,
}

fn main() {
    Iface::<dyn Shape>::new(Lot { area: 1.0 });
}
