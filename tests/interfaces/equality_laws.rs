//! `==` is symmetric and equal values hash alike, wherever each was stored.

use fastrand::Rng;
use goiface::prelude::*;
use std::collections::{BTreeMap, BTreeSet, LinkedList, VecDeque};
use std::hash::{Hash, Hasher};
use std::rc::Rc;
use std::sync::Arc;

/// Tells apart any two sequences of calls, even with the same bytes, as a fast hasher may.
#[derive(Default, Debug, PartialEq)]
struct Calls(Vec<(&'static str, Vec<u8>)>);

macro_rules! writers {
    ($($name:ident: $ty:ty),*) => { $(
        fn $name(&mut self, number: $ty) {
            self.0.push((stringify!($name), number.to_ne_bytes().into()));
        }
    )* };
}

impl Hasher for Calls {
    fn write(&mut self, bytes: &[u8]) {
        self.0.push(("write", bytes.into()));
    }

    writers!(write_u8: u8, write_u32: u32, write_i32: i32, write_u64: u64, write_usize: usize, write_isize: isize);

    fn finish(&self) -> u64 {
        self.0.len() as u64
    }
}

fn calls(value: &Any) -> Option<Calls> {
    let mut calls = Calls::default();
    Iface::try_hash(value, &mut calls).ok().map(|()| calls)
}

#[derive(Implements, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Point(u8);

/// Hashes a run of itself otherwise than one by one.
#[derive(Implements, Clone, PartialEq)]
struct Summed(u8);
impl Hash for Summed {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u8(self.0);
    }

    fn hash_slice<H: Hasher>(all: &[Self], state: &mut H) {
        state.write_u32(all.iter().map(|it| u32::from(it.0)).sum());
    }
}

#[derive(Implements, Clone, PartialEq, Hash)]
struct Undeclared<T>(T);
#[methods]
impl<T> Undeclared<T> {}

#[derive(Clone, PartialEq, Hash)]
struct Foreign(u8);

#[derive(Clone, Copy, PartialEq, Debug)]
enum Place {
    Concrete,
    Generic,
    OnlyEq,
    OnlyHash,
    Opaque,
}

fn stored_generically<T: Clone + PartialEq + Hash + 'static>(value: &T) -> [(Place, Any); 4] {
    fn only_eq<T: PartialEq + 'static>(value: T) -> Any {
        any!(value)
    }
    fn only_hash<T: Hash + 'static>(value: T) -> Any {
        any!(value)
    }
    [
        (Place::Generic, any!(value.clone())),
        (Place::OnlyEq, only_eq(value.clone())),
        (Place::OnlyHash, only_hash(value.clone())),
        (Place::Opaque, Any::opaque(value.clone())),
    ]
}

/// Checks the laws on each pair. Without a counted pointer, `==` must also be the type's own.
fn check<T: Clone + PartialEq + Hash + 'static>(values: &[T], concrete: fn(T) -> Any, has_pointer: bool) {
    let stored = values.iter().flat_map(|value| {
        let places =
            stored_generically(value).into_iter().chain([(Place::Concrete, concrete(value.clone()))]);
        places.map(move |(place, stored)| (value, place, stored))
    });
    let stored: Vec<_> = stored.collect();
    for (ours, here, left) in &stored {
        for (theirs, there, right) in &stored {
            let (equal, case) = (Iface::try_eq(left, right), (std::any::type_name::<T>(), here, there));
            assert_eq!(equal, Iface::try_eq(right, left), "not symmetric: {case:?}");
            if let (Ok(true), Some(left), Some(right)) = (equal, calls(left), calls(right)) {
                assert_eq!(left, right, "equal, but hashed otherwise: {case:?}");
            }
            if !has_pointer && (equal.is_ok() || [here, there].contains(&&Place::Generic)) {
                assert_eq!(equal, Ok(ours == theirs), "{case:?}");
            }
        }
    }
}

fn several<T, All: FromIterator<T>>(rng: &mut Rng, mut make: impl FnMut(&mut Rng) -> T) -> All {
    (0..rng.usize(..3)).map(|_| make(rng)).collect()
}

macro_rules! check_each {
    (has_pointer: $has_pointer:literal, |$rng:ident| $($value:expr;)*) => { $(
        let values: Vec<_> = (0..8).map(|_| $value).collect();
        check(&values, |value| any!(value), $has_pointer);
    )* };
}

/// Checks `$leaf` alone and in each container.
macro_rules! check_containers {
    (has_pointer: $has_pointer:literal, $leaf:expr) => {{
        let (rng, leaf) = (&mut Rng::with_seed(line!().into()), $leaf);
        check_each! { has_pointer: $has_pointer, |rng|
            leaf(rng);
            Box::new(leaf(rng));
            &*Box::leak(Box::new(leaf(rng)));
            rng.bool().then(|| leaf(rng));
            if rng.bool() { Ok(leaf(rng)) } else { Err(leaf(rng)) };
            (leaf(rng), rng.bool());
            [leaf(rng), leaf(rng)];
            several::<_, Vec<_>>(rng, &leaf);
            several::<_, Box<[_]>>(rng, &leaf);
            &*several::<_, Vec<_>>(rng, &leaf).leak();
            several::<_, VecDeque<_>>(rng, &leaf);
            several::<_, LinkedList<_>>(rng, &leaf);
            several::<_, BTreeMap<_, _>>(rng, |rng| (rng.bool(), leaf(rng)));
            several::<_, Vec<_>>(rng, |rng| rng.bool().then(|| [leaf(rng)]));
        }
    }};
}

#[test]
fn a_value_without_counted_pointers_compares_alike_wherever_it_was_stored() {
    check_containers!(has_pointer: false, |rng: &mut Rng| rng.i32(0..2));
    check_containers!(has_pointer: false, |rng: &mut Rng| "a".repeat(rng.usize(..2)));
    check_containers!(has_pointer: false, |rng: &mut Rng| Point(rng.u8(..2)));
    check_containers!(has_pointer: false, |rng: &mut Rng| Summed(rng.u8(..2)));
    check_containers!(has_pointer: false, |rng: &mut Rng| Undeclared(rng.u8(..2)));
    check_containers!(has_pointer: false, |rng: &mut Rng| Foreign(rng.u8(..2)));
    let rng = &mut Rng::with_seed(1);
    check_each! { has_pointer: false, |rng|
        several::<_, BTreeSet<_>>(rng, |rng| Point(rng.u8(..2)));
        several::<_, Vec<_>>(rng, |rng| if rng.bool() { any!(Some(1)) } else { stored_generically(&Some(1))[0].1.clone() });
        Rc::<str>::from("a".repeat(rng.usize(..2)));
    }
}

#[test]
fn the_laws_hold_for_counted_pointers_too() {
    let (points, foreign) = ([0, 0, 1].map(|n| Rc::new(Point(n))), [0, 0, 1].map(|n| Arc::new(Foreign(n))));
    check_containers!(has_pointer: true, |rng: &mut Rng| points[rng.usize(..3)].clone());
    check_containers!(has_pointer: true, |rng: &mut Rng| foreign[rng.usize(..3)].clone());
    let (rng, slices) = (&mut Rng::with_seed(1), [0, 0, 1].map(|n| Rc::<[u8]>::from([n])));
    check_each! { has_pointer: true, |rng|
        several::<_, BTreeSet<_>>(rng, |rng| points[rng.usize(..3)].clone());
        several::<_, BTreeMap<_, _>>(rng, |rng| (Some(points[rng.usize(..3)].clone()), 1));
        slices[rng.usize(..3)].clone();
    }
}

#[test]
fn what_remains_where_generic_code_cannot_see_a_pointer() {
    let (pointer, twin) = (Rc::new(1), Rc::new(1));
    let [(_, generic), (_, only_eq), ..] = stored_generically(&pointer);
    assert!(generic == stored_generically(&twin)[0].1, "two such values compare by content");
    assert!(generic != any!(pointer.clone()), "it hashes by content, so it differs from one that was seen");
    assert!(only_eq == any!(pointer.clone()) && only_eq != any!(twin), "without a hash, the address counts");
    assert!(stored_generically(&None::<Rc<i32>>)[0].1 == any!(None::<Rc<i32>>));
    fn seen<T: 'static>(pointer: Rc<T>) -> Any {
        any!(pointer)
    }
    assert!(seen(pointer.clone()) == any!(pointer));
}
