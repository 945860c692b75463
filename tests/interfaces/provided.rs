//! Methods with a body and `where Self: Sized`.

use goiface::prelude::*;

#[interface]
trait Counter {
    fn count(&self) -> u32;

    fn scaled<N: From<u32>>(&self) -> N
    where
        Self: Sized,
    {
        self.count().into()
    }

    fn twice(self) -> (Self, impl Iterator<Item = u32>)
    where
        Self: Sized,
    {
        let count = self.count();
        (self, [count; 2].into_iter())
    }

    fn label() -> &'static str
    where
        Self: Sized,
    {
        "counter"
    }

    fn double(&self) -> u32
    where
        Self: Sized,
    {
        2 * self.count()
    }
}

#[derive(Implements)]
struct Two;
#[methods]
impl Two {
    fn count(&self) -> u32 {
        2
    }
    fn double(&self) -> &'static str {
        "own"
    }
}

#[test]
fn it_may_be_generic_mention_self_or_have_no_receiver() {
    let counter = any!(Two).assert_into::<dyn Counter>().unwrap();
    assert_eq!(
        (Two.scaled::<u64>(), counter.scaled::<f64>(), Ref::from(&counter).scaled::<u64>()),
        (2, 2.0, 2)
    );
    assert_eq!(counter.twice().1.sum::<u32>(), 4);
    assert_eq!(Two::label(), "counter");
}

#[test]
fn a_method_of_the_type_neither_replaces_it_nor_conflicts() {
    assert_eq!(
        (Two.double(), Counter::double(&Two), Iface::<dyn Counter>::from(Two).double()),
        ("own", 4, 4)
    );
}
