use goiface::prelude::*;

#[interface]
trait Odd {
    methods_of!(Odd);
    fn fine(&self);
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
