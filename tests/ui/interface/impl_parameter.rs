use goiface::prelude::*;

#[interface]
trait Odd {
    fn show(&self, item: impl Copy);
    fn fine(&self);
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
