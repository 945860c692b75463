use goiface::prelude::*;

#[interface]
trait Odd {
    fn close(self);
    fn fine(&self);
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
