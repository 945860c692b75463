use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

fn main() {
    Iface::<dyn Shape>::new(1_u8);
}
