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

#[interface]
trait Boxed {
    fn commit(self: Box<Self>);
}

fn through_ref(tx: Ref<'_, dyn Tx>) { Tx::commit(tx) }
fn through_mut(tx: Mut<'_, dyn Tx>) { tx.commit() }
fn through_boxed_mut(tx: Mut<'static, dyn Boxed>) { Boxed::commit(Box::new(tx)) }
fn through_reference(batch: &'static mut Batch) -> Iface<dyn Tx> { Iface::new(batch) }
fn through_pointer(batch: Ptr<Batch>) { Tx::commit(batch) }

fn main() {}
