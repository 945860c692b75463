use goiface::prelude::*;

#[interface]
trait Odd {
    const SIDES: u8;
    fn fine(&self);
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
