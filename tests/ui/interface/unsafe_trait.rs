use goiface::prelude::*;

#[interface]
unsafe trait Odd {
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
