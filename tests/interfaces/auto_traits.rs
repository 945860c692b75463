use goiface::prelude::*;
use std::cell::Cell;
use std::marker::PhantomPinned;
use std::panic::{RefUnwindSafe, UnwindSafe, catch_unwind};
use std::sync::Arc;

#[interface]
trait Job: Unpin + UnwindSafe + RefUnwindSafe {
    fn run(&self) -> u8;
}
#[interface]
trait Movable: core::marker::Unpin {
    fn run(&self) -> u8;
}
#[interface]
trait Named<T>: Job + Send
where
    Self: std::panic::UnwindSafe,
{
    fn name(&self) -> T;
}

#[derive(Implements)]
struct Task<T>(T);
#[methods]
impl<T> Task<T> {
    fn run(&self) -> u8 {
        7
    }
    fn name(&self) -> char {
        't'
    }
}

#[test]
fn a_type_needs_them_to_satisfy_the_interface() {
    assert!(implements!(Task<u8>: Job) && implements!(Task<Cell<u8>>: Movable));
    assert!(!implements!(Task<PhantomPinned>: Movable) && !implements!(Task<Cell<u8>>: Job));
}

#[test]
fn an_interface_value_has_them() {
    fn run(job: impl Job) -> u8 {
        catch_unwind(|| job.run()).unwrap()
    }
    assert_eq!(run(Iface::<dyn Job>::from(Task(0))), 7);
    assert_eq!(run(Ref::<dyn Job>::from(&Task(0))), 7);
    assert_eq!(run(Iface::<dyn Named<char>>::new(Arc::new(Task(0)))), 7);
}

#[test]
fn an_assertion_and_an_upcast_keep_them() {
    let job = Iface::<dyn Job + Send>::from(Task(0));
    assert_eq!(job.assert::<dyn Named<char>>().unwrap().name(), 't');
    assert_eq!(job.upcast::<dyn Movable>().run(), 7);
    assert!(!implements!(dyn Job: goiface::Assertable<dyn Movable>));
    assert!(!implements!(dyn Movable: goiface::Upcast<dyn Job>));
}

#[test]
fn a_struct_embeds_such_a_value() {
    #[derive(Implements)]
    struct Outer(#[embed] Iface<dyn Job>);
    assert_eq!(Iface::<dyn Job>::from(Outer(Task(0).into())).run(), 7);
}
