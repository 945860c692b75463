use goiface::prelude::*;

#[interface]
trait Odd {
    unsafe fn peek(&self);
    fn fine(&self);
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
