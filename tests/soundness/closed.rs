//! A switch and a call that trust an index, or a part of an id, reach the right type and code.

use goiface::prelude::*;
use std::any::TypeId;

#[derive(Implements)]
struct Leaf<T>(T);
#[methods]
impl<T> Leaf<T> {
    fn own(&self) -> usize {
        size_of::<T>()
    }
}

#[interface(types(Box<Leaf<T>>, Leaf<T>))]
trait Measured<T> {
    fn own(&self) -> usize;
    fn optional(&self) -> usize {
        0
    }
}

impl Measured<u8> for Box<Leaf<u8>> {
    fn own(&self) -> usize {
        100
    }
    fn optional(&self) -> usize {
        200
    }
}

#[test]
fn a_pointer_with_a_hand_written_impl_runs_the_code_of_its_own_itab() {
    let by_impl: Iface<dyn Measured<u8>> = Box::new(Leaf(1)).into();
    assert_eq!((by_impl.own(), by_impl.optional()), (100, 200));
    let by_name = any!(by_impl).assert_into::<dyn Measured<u8>>().unwrap();
    assert_eq!((by_name.own(), by_name.optional()), (1, 0));
}

#[test]
fn members_of_any_layout_are_called_and_moved_out() {
    fn check<T: Clone + PartialEq + 'static>(content: T) {
        let stored = [
            Iface::<dyn Measured<T>>::new(Leaf(content.clone())),
            any!(Box::new(Leaf(content.clone()))).assert_into::<dyn Measured<T>>().ok().unwrap(),
        ];
        for value in stored {
            assert_eq!((value.own(), Ref::from(&value).own()), (size_of::<T>(), size_of::<T>()));
            assert!(type_switch!(v = value { Leaf<T> => v.0, Box<Leaf<T>> => v.0 }) == content);
        }
    }
    check(());
    check(Box::new(1u16));
    check(String::from("three words"));
    check(u128::MAX);
}

#[test]
fn an_assertion_to_a_type_agrees_with_the_equality_of_ids() {
    macro_rules! each_pair {
        ($($value:expr => $ty:ty),*) => {
            for (value, id) in [$((any!($value), TypeId::of::<$ty>())),*] {
                $(assert_eq!(value.assert::<$ty>().is_ok(), id == TypeId::of::<$ty>());)*
            }
        };
    }
    each_pair!(1u8 => u8, 1i8 => i8, Leaf(1u8) => Leaf<u8>, Leaf(1i8) => Leaf<i8>, "" => &str, 1..2 => std::ops::Range<i32>);
}
