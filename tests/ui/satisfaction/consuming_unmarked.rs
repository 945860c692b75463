use goiface::prelude::*;

#[interface]
trait Tx {
    fn commit(self);
}

#[derive(Implements)]
struct Batch;

#[methods]
impl Batch {
    fn commit(self) {}
}

fn main() {
    Iface::<dyn Tx>::from(Batch);
}
