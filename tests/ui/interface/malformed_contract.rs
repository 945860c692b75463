use goiface::prelude::*;

#[interface]
trait Odd {
    #[ensures(result > 0)]
    fn count(&self) -> u8;
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
