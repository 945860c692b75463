use goiface::prelude::*;

#[interface]
trait Odd {
    fn items(&self) -> impl Iterator<Item = u8>;
    fn fine(&self);
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
