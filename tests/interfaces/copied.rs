//! Go's value receivers: `self` on a `Copy` type.

use goiface::fmt::{Stringer, sprintf};
use goiface::prelude::*;
use goiface::reflect;
use std::rc::Rc;

#[interface]
trait Next {
    fn next(&self, by: u8) -> u8;
}
#[interface]
trait NextMut {
    fn next(&mut self, by: u8) -> u8;
}
#[interface]
trait IntoNext {
    fn next(self, by: u8) -> u8;
}

#[derive(Implements, Clone, Copy)]
struct Day(u8);
#[methods(reflect)]
impl Day {
    #[methods(expose)]
    fn next(mut self, by: u8) -> u8 {
        self.0 += by;
        self.0
    }
    #[methods(expose)]
    fn string(self) -> String {
        format!("day {}", self.0)
    }
    fn number(&self) -> u8 {
        self.0
    }
}

#[derive(Implements)]
struct Date(u64, #[embed] Day);
#[methods]
impl Date {
    fn string(&self) -> String;
}

#[test]
fn the_method_gets_a_copy() {
    let mut day: Iface<dyn NextMut> = Day(1).into();
    assert_eq!([day.next(1), day.next(1)], [2, 2]);
    assert_eq!(day.assert::<dyn Next>().unwrap().next(5), 6);
    assert_eq!(day.assert::<Day>().unwrap().0, 1);
    assert_eq!(day.assert_into::<dyn IntoNext>().unwrap().next(2), 3);
}

#[test]
fn every_pointer_and_embedder_has_it() {
    let converted = [
        Iface::<dyn Next>::new(Box::new(Day(1))),
        Iface::new(Rc::new(Day(1))),
        Iface::new(&Day(1)),
        Ptr::new(Day(1)).into(),
        SyncPtr::new(Date(0, Day(1))).into(),
        Date(0, Day(1)).into(),
    ];
    for value in converted {
        assert_eq!(value.next(1), 2);
        assert_eq!(any!(value).assert_mut::<dyn NextMut>().unwrap().next(2), 3);
    }
    assert_eq!(Date(0, Day(4)).string(), "day 4");
}

#[test]
fn only_an_owner_meets_a_consuming_method() {
    assert!(implements!(Day: IntoNext) && !implements!(Date: IntoNext) && !implements!(Ptr<Day>: IntoNext));
    for value in [any!(Date(0, Day(1))), any!(Ptr::new(Day(1))), any!(Rc::new(Day(1)))] {
        assert!(value.assert::<dyn IntoNext>().is_err());
    }
}

#[test]
fn printing_and_reflection_call_it() {
    assert_eq!(sprintf!("%v %v", Day(3), Rc::new(Day(4))), "day 3 day 4");
    assert_eq!(Iface::<dyn Stringer>::from(Day(5)).string(), "day 5");
    assert_eq!(reflect::value_of(&Date(0, Day(1))).call("next", &mut [any!(2u8)]).unwrap(), 3u8);
    assert_eq!(reflect::value_of(&Rc::new(Day(9))).call("number", &mut []).unwrap(), 9u8);
    let names: Vec<_> = any!(Day(0)).dynamic_type().unwrap().methods().iter().map(|it| it.name()).collect();
    assert_eq!(names, ["next", "number", "string"]);
}

macro_rules! generic {
    ($($name:ident [$($bound:tt)*] [$($clause:tt)*];)*) => { $(
        #[derive(Implements, Clone, Copy)]
        struct $name<T>(T);
        #[methods]
        impl<T: $($bound)*> $name<T> where $($clause)* {
            #[methods(expose)]
            fn next(self, by: u8) -> u8 {
                by
            }
        }
    )* };
}
generic! {
    Bounded [Copy] [];
    SelfBounded [] [Self: Copy];
    NameBounded [] [NameBounded<T>: Copy];
    Unbounded [] [];
}

#[test]
fn a_generic_type_is_copied_if_its_block_knows_it_to_be_copy() {
    assert_eq!(Iface::<dyn Next>::from(Bounded(0)).next(1), 1);
    assert_eq!(Iface::<dyn Next>::from(SelfBounded(0)).next(1), 1);
    assert!(
        any!(Bounded(0)).assert::<dyn Next>().is_ok() && any!(SelfBounded(0)).assert::<dyn Next>().is_ok()
    );

    assert!(implements!(NameBounded<u8>: Next) && any!(NameBounded(0)).assert::<dyn Next>().is_ok());

    assert!(!implements!(Unbounded<u8>: Next) && implements!(Unbounded<u8>: IntoNext));
    let error = any!(Unbounded(0)).assert::<dyn Next>().err().unwrap();
    assert!(error.to_string().ends_with("(it takes self, and its block does not know the type to be Copy)"));
}
