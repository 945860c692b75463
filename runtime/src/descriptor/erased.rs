//! Turns functions on a type into functions on addresses, for its descriptor, and back.
//!
//! Each result may only go into a descriptor of the type that it was made for (invariant 1).

use super::capability::{Capabilities, Composite, Hashing, Operation, Outcome};
use super::structure::{Guard, Indirection, LendMutFn, Map, OpenCell, Opening, Sequence, Structure};
use super::ty::Type;
use super::{
    CloneFn, Element, EqFn, HashFn, Part, PutFn, Reach, ReachAt, Read, ReadAt, TextFn, WalkFn, describe,
};
use crate::method_set::flag::Bool;
use crate::method_set::path::Pointer;
use alloc::boxed::Box;
use alloc::string::String;
use core::hash::{Hash, Hasher};
use core::mem::{self, MaybeUninit};
use core::ptr::NonNull;

macro_rules! erase {
    ($($name:ident<$($param:ident),*>: $typed:ty => $erased:ty;)*) => { $(
        pub(crate) const fn $name<$($param),*>(typed: $typed) -> $erased {
            // SAFETY: a reference to a sized type, and an `Option` of one, is passed as a thin pointer is.
            unsafe { mem::transmute::<$typed, $erased>(typed) }
        }
    )* };
}
erase! {
    read<T, R>: fn(&T) -> R => Read<R>;
    read_at<T, R>: fn(&T, usize) -> R => ReadAt<usize, R>;
    part<T, U>: fn(&T) -> Option<&U> => Read<Part>;
    part_mut<T, U>: fn(&mut T) -> Option<&mut U> => Reach;
    item<T, U>: fn(&T, usize) -> Option<&U> => ReadAt<usize, Part>;
    item_mut<T, U>: fn(&mut T, usize) -> Option<&mut U> => ReachAt<usize>;
    entry<T, K, U>: for<'a> fn(&'a T, &K) -> Option<&'a U> => ReadAt<*const (), Part>;
    entry_mut<T, K, U>: for<'a> fn(&'a mut T, &K) -> Option<&'a mut U> => ReachAt<*const ()>;
    eq<T>: fn(&T, &T) -> Outcome<bool> => EqFn;
    hash_one<T>: fn(&T, &mut dyn Hasher) -> Outcome<()> => HashFn;
    walk<T>: fn(&T, &mut dyn FnMut(*const ())) -> () => WalkFn;
    text<T>: fn(&T, &str) -> Option<String> => TextFn;
    lend_mut<T>: fn(&T, &mut dyn FnMut(*mut ())) -> Opening<()> => LendMutFn;
}

#[cfg(feature = "serde")]
type Write<'a> = &'a mut dyn FnMut(&dyn erased_serde::Serialize);
#[cfg(feature = "serde")]
erase! {
    serialize<T>: fn(&T, Write<'_>) -> () => super::SerializeFn;
}

pub(crate) const fn hash<T>(one: fn(&T, &mut dyn Hasher) -> Outcome<()>) -> Hashing {
    Hashing { one: hash_one(one), slice: None }
}

pub const fn clone_fn<T: Clone>() -> CloneFn {
    |from, to| {
        // SAFETY: the callers of a `CloneFn` pass a `T` and room for another (invariant 1).
        unsafe { to.cast::<T>().write(T::clone(&*from.cast())) };
        Ok(())
    }
}

pub const fn eq_fn<T: PartialEq>() -> EqFn {
    eq::<T>(|left, right| Ok(left == right))
}

pub const fn hash_fn<T: Hash>() -> Hashing {
    Hashing {
        one: hash_one::<T>(|value, mut state| {
            value.hash(&mut state);
            Ok(())
        }),
        slice: Some(|first, len, mut state| {
            // SAFETY: `hash_elements` passes the parts of a `&[T]`.
            T::hash_slice(unsafe { core::slice::from_raw_parts(first.cast(), len) }, &mut state);
        }),
    }
}

pub(crate) const fn composite<T: Composite>() -> Capabilities {
    // SAFETY: the callers of a `CloneFn` pass a `T` and room for another (invariant 1).
    let clone: CloneFn =
        |from, to| unsafe { (*from.cast::<T>()).try_clone().map(|new| to.cast::<T>().write(new)) };
    Capabilities {
        clone: Some(clone),
        eq: Some(eq(T::try_eq)),
        hash: Some(hash(T::try_hash)),
        ..Capabilities::NONE
    }
}

pub(crate) fn clone_element<T: Element>(value: &T) -> Outcome<T> {
    let clone = T::DESCRIPTOR.capabilities.clone.ok_or(Operation::Clone.unsupported(Type(T::DESCRIPTOR)))?;
    let mut new = MaybeUninit::<T>::uninit();
    // SAFETY: the function is `T`'s (invariant 1), and has filled `new` when it succeeds.
    unsafe { clone((&raw const *value).cast(), new.as_mut_ptr().cast()).map(|()| new.assume_init()) }
}

pub(crate) fn eq_elements<T: Element>(left: &T, right: &T) -> Outcome<bool> {
    let eq = T::DESCRIPTOR.capabilities.eq.ok_or(Operation::Compare.unsupported(Type(T::DESCRIPTOR)))?;
    // SAFETY: the function is `T`'s (invariant 1).
    unsafe { eq((&raw const *left).cast(), (&raw const *right).cast()) }
}

pub(crate) fn hash_element<T: Element>(value: &T, state: &mut dyn Hasher) -> Outcome<()> {
    let hash = T::DESCRIPTOR.capabilities.hash.ok_or(Operation::Hash.unsupported(Type(T::DESCRIPTOR)))?;
    // SAFETY: the function is `T`'s (invariant 1).
    unsafe { (hash.one)((&raw const *value).cast(), state) }
}

/// As `Hash::hash_slice`.
pub(crate) fn hash_elements<T: Element>(values: &[T], state: &mut dyn Hasher) -> Outcome<()> {
    let Some(hash_slice) = T::DESCRIPTOR.capabilities.hash.and_then(|hash| hash.slice) else {
        return values.iter().try_for_each(|value| hash_element(value, state));
    };
    // SAFETY: the function is `T`'s (invariant 1).
    unsafe { hash_slice(values.as_ptr().cast(), values.len(), state) };
    Ok(())
}

/// How does it take in a `T`: as its last item, or as its new target?
pub(crate) trait Takes<T> {
    fn put(&mut self, item: T);
}

/// `T` must be the element type of the structure.
pub(super) const fn put<Holder: Takes<T>, T>() -> PutFn {
    // SAFETY: the callers of a `PutFn` pass a `Holder` and a `T` (invariant 1).
    |holder, item| unsafe { (*holder.cast::<Holder>()).put(item.into_value()) }
}

/// What are the items of this sequence?
pub(super) trait List: Element {
    type Item: Element;
    const MUTABLE: bool;
    const PUSH: Option<PutFn>;
    #[cfg(feature = "serde")]
    const IS_ARRAY: bool = false;
    const WALKS_TO_AN_INDEX: bool = false;

    fn items(&self) -> impl ExactSizeIterator<Item = &Self::Item>;

    fn item_mut(&mut self, _index: usize) -> Option<&mut Self::Item> {
        None
    }

    fn item(&self, index: usize) -> Option<&Self::Item> {
        self.items().nth(index)
    }
}

pub(super) const fn sequence<L: List>() -> Structure {
    let for_each = walk::<L>(|list, visit| list.items().for_each(|item| visit((&raw const *item).cast())));
    Structure::Sequence(Sequence {
        #[cfg(feature = "serde")]
        is_array: L::IS_ARRAY,
        element: describe::<L::Item>,
        len: read::<L, _>(|list| list.items().len()),
        get: item(L::item),
        get_mut: if L::MUTABLE { Some(item_mut(L::item_mut)) } else { None },
        for_each: if L::WALKS_TO_AN_INDEX { Some(for_each) } else { None },
        push: L::PUSH,
    })
}

/// What are the entries of this map or set?
pub(super) trait Keyed: Sized {
    type Key: Element;
    type Value: Element;
    const MUTABLE: bool;

    fn entries(&self) -> impl ExactSizeIterator<Item = (&Self::Key, &Self::Value)>;
    fn value(&self, key: &Self::Key) -> Option<&Self::Value>;
    fn value_mut(&mut self, key: &Self::Key) -> Option<&mut Self::Value>;
    fn empty(&self) -> Self;
    fn put(&mut self, key: Self::Key, value: Self::Value);
}

pub(super) const fn map<M: Keyed>() -> Structure {
    Structure::Map(Map {
        #[cfg(feature = "serde")]
        is_set: !M::MUTABLE,
        key: describe::<M::Key>,
        element: describe::<M::Value>,
        len: read::<M, _>(|map| map.entries().len()),
        for_each: |map, visit| {
            // SAFETY: the argument points to an `M` (invariant 1).
            for (key, value) in unsafe { &*map.cast::<M>() }.entries() {
                visit((&raw const *key).cast(), (&raw const *value).cast());
            }
        },
        get: entry(M::value),
        get_mut: if M::MUTABLE { Some(entry_mut(M::value_mut)) } else { None },
        // SAFETY: the arguments are an `M`, a key and a value (invariant 1).
        insert: |map, key, value| unsafe { (*map.cast::<M>()).put(key.into_value(), value.into_value()) },
    })
}

pub(super) const fn target<P: Pointer<Target: Element>>(replace: Option<PutFn>) -> Indirection {
    // SAFETY: the argument points to a `P` (invariant 1).
    let follow: Reach = |pointer| NonNull::new(unsafe { P::target(pointer) });
    Indirection {
        element: describe::<P::Target>,
        // SAFETY: as for `follow`.
        get: |pointer| NonNull::new(unsafe { P::target(pointer.cast_mut()) }),
        get_mut: if <P::Shared as Bool>::VALUE { None } else { Some(follow) },
        replace,
    }
}

/// How is this cell opened for reading?
pub(super) trait Opens {
    type Content: Element;

    fn open(&self) -> Option<impl Guard>;
}

/// Only for the result of a function in a descriptor.
pub(super) fn open_cell<'a>(guard: impl Guard + 'a) -> OpenCell {
    let guard: Box<dyn Guard + 'a> = Box::new(guard);
    // SAFETY: `Place` drops an `OpenCell` before the cell.
    OpenCell(unsafe { mem::transmute::<Box<dyn Guard + 'a>, Box<dyn Guard>>(guard) })
}

pub(super) const fn cell<C: Opens>() -> Structure {
    let open = read::<C, _>(|cell| cell.open().map(open_cell));
    Structure::Cell { element: describe::<C::Content>, open }
}

/// What `probe` would return.
///
/// # Safety
/// `Fields` has no bytes, and any value of it is harmless.
pub const unsafe fn probe_fields<Outer, Fields>(probe: impl Copy + Fn(&mut Outer) -> Fields) -> Fields {
    let _ = probe;
    // SAFETY: the caller's promise.
    unsafe { core::mem::zeroed() }
}

/// The offset of a field.
///
/// # Safety
/// `field` lies in `owner`.
pub const unsafe fn distance<Owner, Field>(owner: *const Owner, field: *const Field) -> usize {
    // SAFETY: the caller's promise.
    unsafe { field.byte_offset_from_unsigned(owner) }
}
