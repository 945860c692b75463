use goiface::prelude::*;

#[interface]
trait Odd {
    async fn fetch(&self);
    fn fine(&self);
}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
