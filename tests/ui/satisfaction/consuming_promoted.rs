use goiface::prelude::*;

#[interface]
trait Tx {
    fn commit(self);
}

#[derive(Implements)]
struct Batch;

#[methods]
impl Batch {
    #[methods(expose)]
    fn commit(self) {}
}

#[derive(Implements)]
struct Outer(#[embed] Batch);

fn main() {
    Iface::<dyn Tx>::from(Outer(Batch));
}
