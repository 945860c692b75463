use goiface::prelude::*;

#[interface]
trait Odd {
    fn size(&self) where Self: Sized;
    fn fine(&self);
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
