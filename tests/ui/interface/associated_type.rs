use goiface::prelude::*;

#[interface]
trait Odd {
    type Item;
    fn next(&mut self) -> Option<Self::Item>;
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
