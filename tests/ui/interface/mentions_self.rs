use goiface::prelude::*;

#[interface]
trait Odd {
    fn less(&self, other: &Self) -> bool;
    fn fine(&self);
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
