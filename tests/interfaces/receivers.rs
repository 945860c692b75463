use goiface::prelude::*;
use std::cell::Cell;
use std::rc::Rc;
use std::sync::Arc;

#[interface]
trait Bump {
    fn bump(&mut self) -> u32;
}
#[interface]
trait Peek {
    fn peek(&self) -> u32;
}
#[interface]
trait AlsoPeek {
    fn peek(&self) -> u32;
}

#[derive(Implements, Default)]
struct Celled(Cell<u32>);
#[methods]
impl Celled {
    fn bump(&self) -> u32 {
        self.0.replace(self.0.get() + 1) + 1
    }
}

#[derive(Implements, Default)]
struct Counter(u32);
#[methods]
impl Counter {
    fn bump(&mut self) -> u32 {
        self.0 += 1;
        self.0
    }
    fn peek(&self) -> u32 {
        self.0
    }
}

#[test]
fn a_shared_method_meets_a_mutable_requirement_even_behind_a_shared_pointer() {
    let celled = Rc::new(Celled::default());
    assert_eq!(Iface::<dyn Bump>::new(celled.clone()).bump(), 1);
    assert_eq!(any!(celled.clone()).assert_mut::<dyn Bump>().unwrap().bump(), 2);
    assert_eq!((celled.0.get(), Bump::bump(&mut Celled::default())), (2, 1));
}

#[test]
fn owners_have_all_methods_and_shared_pointers_the_shared_ones() {
    let leaked = || Box::leak(Box::new(Counter(0)));
    let answers = |mut value: Any| {
        (
            value.assert_mut::<dyn Bump>().map(|mut it| it.bump()).ok(),
            value.assert::<dyn Peek>().map(|it| it.peek()).ok(),
        )
    };
    for owner in [any!(Counter(0)), any!(Box::new(Counter(0))), any!(leaked())] {
        assert_eq!(answers(owner), (Some(1), Some(1)));
    }
    for shared in [any!(Rc::new(Counter(0))), any!(Arc::new(Counter(0))), any!(&*leaked())] {
        assert_eq!(answers(shared), (None, Some(0)));
    }
    let mut stored = Iface::<dyn Bump>::new(leaked());
    stored.bump();
    assert_eq!(stored.assert::<&mut Counter>().unwrap().0, 1);
}

#[test]
fn interfaces_in_scope_leave_direct_calls_alone() {
    let (mut boxed, shared, mut plain) = (Box::new(Counter(1)), Arc::new(Counter(2)), Counter(3));
    boxed.bump();
    let unique = &mut plain;
    assert_eq!((boxed.peek(), shared.peek(), Rc::new(&shared).peek(), unique.peek()), (2, 2, 2, 3));
    assert_eq!(AlsoPeek::peek(&plain), 3);
}
