use goiface::prelude::*;

#[interface]
trait Odd {
    fn parse<T>(&self) -> T;
    fn fine(&self);
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
