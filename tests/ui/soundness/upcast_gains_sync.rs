use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

fn main() {
    let _ = Iface::<dyn Shape + Send>::nil().upcast::<dyn Shape + Sync>();
}
