use goiface::prelude::*;

#[interface]
trait Odd {
    fn new() -> u8;
    fn fine(&self);
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
