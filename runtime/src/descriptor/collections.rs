//! Descriptors of sequences.

use super::addresses::by_address;
use super::capability::{Capabilities, Composite, Operation, Outcome};
use super::erased::{
    List, Takes, clone_element, composite, eq_elements, hash_element, hash_elements, put, sequence,
};
use super::making::{clone_array, default_array};
use super::ty::Type;
use super::{Element, PutFn, std_type};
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

macro_rules! list {
    ([$($generics:tt)*] $ty:ty, $mutability:ident $size:ident) => {
        impl<$($generics)*> List for $ty {
            type Item = T;

            fn items(&self) -> impl ExactSizeIterator<Item = &T> {
                self.iter()
            }

            list!(@$mutability);
            list!(@$size);
        }
    };
    (@fixed) => { const PUSH: Option<PutFn> = None; };
    (@growing) => { const PUSH: Option<PutFn> = Some(put::<Self, T>()); };
    (@walked) => {
        list!(@growing);
        const WALKS_TO_AN_INDEX: bool = true;
    };
    (@array) => {
        list!(@fixed);
        #[cfg(feature = "serde")]
        const IS_ARRAY: bool = true;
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
    (
        [$($generics:tt)*] $ty:ty, $mutability:ident $size:ident,
        $clone:expr, $hash:expr, $capabilities:expr
    ) => {
        list!([$($generics)*] $ty, $mutability $size);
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

macro_rules! growing {
    ($($ty:ident $(if $bound:ident)? by $push:ident),*) => { $(
        impl<T $(: $bound)?> Takes<T> for $ty<T> {
            fn put(&mut self, item: T) {
                self.$push(item);
            }
        }
    )* };
}
growing!(Vec by push, VecDeque by push_back, LinkedList by push_back, BinaryHeap if Ord by push);

const fn owned<L: List + Composite>() -> Capabilities {
    composite::<L>().through::<L::Item>()
}

fn unclonable<L: Element>(_: &L) -> Outcome<L> {
    Err(Operation::Clone.unsupported(Type(L::DESCRIPTOR)))
}

by_elements!([T: Element] Vec<T>, mutable growing, clone_list, hash_slice, owned::<Self>());
by_elements!([T: Element] VecDeque<T>, mutable growing, clone_list, hash_list, owned::<Self>());
by_elements!([T: Element] LinkedList<T>, mutable walked, clone_list, hash_list, owned::<Self>());
by_elements!([T: Element] Box<[T]>, mutable fixed, clone_list, hash_slice, owned::<Self>());
by_elements!(
    [T: Element, const N: usize] [T; N], mutable array, clone_array, hash_slice,
    owned::<Self>().or_default(default_array::<T, N>())
);
by_elements!(
    ['a, T: Element] &'a mut [T], mutable fixed, unclonable, hash_slice,
    Capabilities { clone: None, ..owned::<Self>() }
);
by_elements!(
    ['a, T: Element] &'a [T],
    shared fixed,
    |slice: &Self| Ok(*slice),
    hash_slice,
    Capabilities { clone: composite::<Self>().clone, ..owned::<Self>() }
);
// As in std, a heap neither compares nor hashes: equal heaps may be laid out differently.
by_elements!(
    [T: Element + Ord] BinaryHeap<T>,
    shared walked,
    clone_list,
    hash_list,
    Capabilities { eq: None, hash: None, ..owned::<Self>() }
);

list!([T: Element] Rc<[T]>, shared fixed);
std_type!([T: Element] Rc<[T]>, by_address::<Self>(), sequence::<Self>());
list!([T: Element] alloc::sync::Arc<[T]>, shared fixed);
std_type!([T: Element] alloc::sync::Arc<[T]>, by_address::<Self>(), sequence::<Self>());
