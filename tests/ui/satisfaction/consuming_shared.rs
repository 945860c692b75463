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

fn main() {
    Iface::<dyn Tx>::new(std::rc::Rc::new(Batch));
}
