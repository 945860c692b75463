//! A last field's type may ask of its struct what the derive gives it, or project from a parameter.

use goiface::prelude::*;
use std::cell::RefCell;
use std::marker::PhantomData;
use std::ops::Range;
use std::sync::Mutex;

#[interface]
trait Entity {
    fn id(&self) -> u32;
}

struct Id<T: Entity>(u32, PhantomData<T>);

trait Keyed {
    type Path;
}
impl<T: Implements> Keyed for T {
    type Path = u32;
}

struct Key(<Order as Keyed>::Path);

#[derive(Implements)]
struct Page(<Page as Keyed>::Path);

#[derive(Implements)]
struct User(Id<User>);
#[methods]
impl User {
    fn id(&self) -> u32 {
        self.0.0
    }
}

#[derive(Implements)]
struct Order(Key);
#[methods]
impl Order {
    fn id(&self) -> u32 {
        self.0.0
    }
}

#[test]
fn a_last_field_may_lead_back_to_its_struct() {
    let entities: [Iface<dyn Entity>; 2] = [User(Id(1, PhantomData)).into(), Order(Key(2)).into()];
    assert_eq!(entities.map(|entity| entity.id()), [1, 2]);
    assert_eq!(any!(Page(3)).assert::<Page>().unwrap().0, 3);
}

struct Number<T: Numbered>(T::Number);

trait Numbered {
    type Number;
}
impl<T: goiface::Element> Numbered for T {
    type Number = u32;
}

#[derive(Implements)]
struct Invoice(Number<Invoice>);
#[methods]
impl Invoice {
    fn id(&self) -> u32 {
        self.0.0
    }
}

#[test]
fn the_size_of_a_last_field_may_depend_on_its_struct_being_an_element() {
    let invoice: Iface<dyn Entity> = Invoice(Number(4)).into();
    assert_eq!(invoice.id(), 4);
}

#[derive(Implements)]
struct Lookahead<Source: Iterator>(std::iter::Peekable<Source>, Slot<Source>);
#[methods]
impl<Source: Iterator> Lookahead<Source> {}

struct Slot<Source: Iterator>(Source::Item);

#[test]
fn the_size_of_a_last_field_may_depend_on_the_bounds_of_a_parameter() {
    let stored: Any = Lookahead((1_u8..3).peekable(), Slot(0)).into();
    let Lookahead(mut rest, Slot(first)) = stored.assert_into::<Lookahead<Range<u8>>>().unwrap();
    assert_eq!((first, rest.next()), (0, Some(1)));
}

#[derive(Implements)]
struct Latest<Source: Iterator>(RefCell<Source::Item>);
#[methods]
impl<Source: Iterator> Latest<Source> {}

#[derive(Implements)]
struct Guarded<Source>(Mutex<Slot<Source>>)
where
    Source: Iterator;
#[methods]
impl<Source: Iterator> Guarded<Source> {}

#[test]
fn a_cell_around_a_projection_has_a_size() {
    let latest: Any = Latest::<Range<u8>>(RefCell::new(1)).into();
    assert_eq!(*latest.assert::<Latest<Range<u8>>>().unwrap().0.borrow(), 1);
    let guarded: Any = Guarded::<Range<u8>>(Mutex::new(Slot(2))).into();
    assert_eq!(guarded.assert::<Guarded<Range<u8>>>().unwrap().0.lock().unwrap().0, 2);
}

trait Width<const BYTES: usize> {
    type Storage: ?Sized;
}
impl Width<0> for () {
    type Storage = [u8];
}
impl Width<4> for () {
    type Storage = u32;
}

#[derive(Implements)]
struct Word<const BYTES: usize>(<() as Width<BYTES>>::Storage)
where
    (): Width<BYTES, Storage: Copy>;
#[methods]
impl<const BYTES: usize> Word<BYTES> where (): Width<BYTES, Storage: Copy> {}

#[test]
fn a_bound_may_rule_out_the_arguments_that_leave_no_size() {
    assert_eq!(any!(Word::<4>(7)).assert::<Word<4>>().unwrap().0, 7);
}

macro_rules! link {
    () => { Option<Box<Self>> };
}

#[derive(Implements)]
struct Chain(u8, link!());

#[derive(Implements)]
struct OpenChain(pub u8, pub RefCell<link!()>);

#[test]
fn a_macro_in_the_last_field_may_name_its_struct() {
    let chain = any!(Chain(1, Some(Box::new(Chain(2, None)))));
    assert_eq!(chain.assert::<Chain>().unwrap().1.as_ref().unwrap().0, 2);
    let open = any!(OpenChain(3, RefCell::new(None)));
    assert!(matches!(open.assert::<OpenChain>().unwrap(), OpenChain(3, next) if next.borrow().is_none()));
}

/// A signature names a type whose bound is the interface that the method helps to satisfy.
mod bounded_by_itself {
    use goiface::{Iface, Implements, interface, methods};

    #[interface]
    trait Stage {
        fn cost(&self) -> u32;
        fn repeat(&self) -> Twice<Step>;
    }

    struct Twice<T: Stage>(T);

    #[derive(Implements)]
    struct Step(u32);

    #[derive(Implements)]
    struct Job(#[embed] Step);

    #[methods]
    impl Step {
        fn cost(&self) -> u32 {
            self.0
        }

        fn repeat(&self) -> Twice<Step> {
            Twice(Step(self.0))
        }

        fn add(&self, jobs: &Twice<Job>) -> u32 {
            self.0 + 2 * Stage::cost(&jobs.0)
        }
    }

    #[derive(Implements)]
    struct Free;

    #[derive(Implements)]
    struct Waived<T: Priced>(T);

    #[interface]
    trait Priced {
        fn cost(&self) -> u32;
    }

    #[methods]
    impl Free {
        fn cost(&self) -> u32 {
            0
        }
    }

    #[methods]
    impl Waived<Free> {
        fn cost(&self) -> u32 {
            self.0.cost() + 1
        }
    }

    #[test]
    fn a_bounded_wrapper_may_have_the_very_methods_of_its_argument() {
        assert_eq!(Iface::<dyn Priced>::new(Waived(Free)).cost(), 1);
    }

    #[test]
    fn a_signature_may_need_its_own_type_to_satisfy_an_interface() {
        let stage: Iface<dyn Stage> = Job(Step(3)).into();
        assert_eq!(stage.repeat().0.add(&Twice(Job(Step(1)))), 5);
    }
}
