use goiface::prelude::*;

#[interface]
trait Odd: Clone {
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
