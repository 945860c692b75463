//! Descriptors of sequences.

use super::addresses::by_address;
use super::capability::{Capabilities, Composite, Operation, Outcome};
use super::erased::{List, clone_element, composite, eq_elements, hash_element, hash_elements, sequence};
use super::ty::Type;
use super::{Element, std_type};
use alloc::boxed::Box;
use alloc::collections::{BinaryHeap, LinkedList, VecDeque};
use alloc::rc::Rc;
use alloc::vec::Vec;
use core::hash::Hasher;

fn eq_lists<L: List>(left: &L, right: &L) -> Outcome<bool> {
    if left.items().len() != right.items().len() {
        return Ok(false);
    }
    for (left, right) in left.items().zip(right.items()) {
        if !eq_elements(left, right)? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn hash_list<L: List>(list: &L, state: &mut dyn Hasher) -> Outcome<()> {
    state.write_usize(list.items().len());
    list.items().try_for_each(|item| hash_element(item, state))
}

fn hash_slice<T: Element>(items: &[T], state: &mut dyn Hasher) -> Outcome<()> {
    state.write_usize(items.len());
    hash_elements(items, state)
}

fn clone_list<L: List, New: FromIterator<L::Item>>(list: &L) -> Outcome<New> {
    list.items().map(clone_element).collect()
}

fn clone_array<T: Element, const N: usize>(array: &[T; N]) -> Outcome<[T; N]> {
    let clones = array.each_ref().map(clone_element);
    match clones.iter().find_map(|clone| clone.as_ref().err()) {
        Some(error) => Err(*error),
        None => Ok(clones.map(|clone| clone.expect("none failed"))),
    }
}

macro_rules! list {
    ([$($generics:tt)*] $ty:ty, $mutability:ident) => {
        impl<$($generics)*> List for $ty {
            type Item = T;

            fn items(&self) -> impl ExactSizeIterator<Item = &T> {
                self.iter()
            }

            list!(@$mutability);
        }
    };
    (@shared) => { const MUTABLE: bool = false; };
    (@mutable) => {
        const MUTABLE: bool = true;

        fn item_mut(&mut self, index: usize) -> Option<&mut T> {
            self.iter_mut().nth(index)
        }
    };
}

macro_rules! by_elements {
    ([$($generics:tt)*] $ty:ty, $mutability:ident, $clone:expr, $hash:expr, $capabilities:expr) => {
        list!([$($generics)*] $ty, $mutability);
        impl<$($generics)*> Composite for $ty {
            fn try_clone(&self) -> Outcome<Self> {
                $clone(self)
            }

            fn try_eq(&self, other: &Self) -> Outcome<bool> {
                eq_lists(self, other)
            }

            fn try_hash(&self, state: &mut dyn Hasher) -> Outcome<()> {
                $hash(self, state)
            }
        }
        std_type!([$($generics)*] $ty, $capabilities, sequence::<Self>());
    };
}

const fn owned<L: List + Composite>() -> Capabilities {
    composite::<L>().through::<L::Item>()
}

fn unclonable<L: Element>(_: &L) -> Outcome<L> {
    Err(Operation::Clone.unsupported(Type(L::DESCRIPTOR)))
}

by_elements!([T: Element] Vec<T>, mutable, clone_list, hash_slice, owned::<Self>());
by_elements!([T: Element] VecDeque<T>, mutable, clone_list, hash_list, owned::<Self>());
by_elements!([T: Element] LinkedList<T>, mutable, clone_list, hash_list, owned::<Self>());
by_elements!([T: Element] Box<[T]>, mutable, clone_list, hash_slice, owned::<Self>());
by_elements!([T: Element, const N: usize] [T; N], mutable, clone_array, hash_slice, owned::<Self>());
by_elements!(
    ['a, T: Element] &'a mut [T], mutable, unclonable, hash_slice,
    Capabilities { clone: None, ..owned::<Self>() }
);
by_elements!(
    ['a, T: Element] &'a [T],
    shared,
    |slice: &Self| Ok(*slice),
    hash_slice,
    Capabilities { clone: composite::<Self>().clone, ..owned::<Self>() }
);
// As in std, a heap neither compares nor hashes: equal heaps may be laid out differently.
by_elements!(
    [T: Element + Ord] BinaryHeap<T>,
    shared,
    clone_list,
    hash_list,
    Capabilities { eq: None, hash: None, ..owned::<Self>() }
);

list!([T: Element] Rc<[T]>, shared);
std_type!([T: Element] Rc<[T]>, by_address::<Self>(), sequence::<Self>());
list!([T: Element] alloc::sync::Arc<[T]>, shared);
std_type!([T: Element] alloc::sync::Arc<[T]>, by_address::<Self>(), sequence::<Self>());
