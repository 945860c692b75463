use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[interface]
trait Grower {
    fn grow(&mut self);
}

fn main() {
    let _ = Iface::<dyn Shape>::nil().upcast::<dyn Grower>();
}
