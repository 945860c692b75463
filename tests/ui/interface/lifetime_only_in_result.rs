use goiface::prelude::*;

#[interface]
trait Odd {
    fn name<'a>(&self) -> &'a str;
    fn fine(&self);
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
