//! Descriptors of pointers and cells.

use super::capability::{
    Capabilities, CloneFn, FormatFn, Hashing, Outcome, clone_element, clone_fn, eq_elements, hash_element,
};
use super::structure::{Guard, Indirection, OpenCell, Structure};
use super::{Descriptor, Element, Implements, Origin, describe, std_type};
use crate::method_set::flag::Bool;
use crate::method_set::path::Pointer;
use crate::method_set::source::{MethodSet, PointerSource};
use alloc::boxed::Box;
use alloc::rc::{self, Rc};
use alloc::sync::{self, Arc};
use core::cell::{self, Cell, OnceCell, RefCell};
use core::mem;

/// A pointer that compares and hashes by the address of its target, as Go's do.
pub trait ByAddress: Clone {
    fn address(&self) -> usize;
}

macro_rules! by_address {
    ($($pointer:ty),*) => { $(
        impl<T: ?Sized> ByAddress for $pointer {
            fn address(&self) -> usize {
                Self::as_ptr(self).addr()
            }
        }
    )* };
}
by_address!(Rc<T>, rc::Weak<T>);
by_address!(Arc<T>, sync::Weak<T>);

pub(super) const fn by_address<P: ByAddress>() -> Capabilities {
    Capabilities {
        clone: Some(clone_fn::<P>()),
        // SAFETY: the callers of an `EqFn` pass two `P`s (invariant 1).
        eq: Some(|left, right| Ok(unsafe { P::address(&*left.cast()) == P::address(&*right.cast()) })),
        hash: Some(Hashing::by(|pointer, state| {
            // SAFETY: the callers of a `HashFn` pass a `P` (invariant 1).
            state.write_usize(P::address(unsafe { &*pointer.cast() }));
            Ok(())
        })),
        by_address: true,
        ..Capabilities::NONE
    }
}

/// # Safety
/// `pointer` points to a `P` that lives for `'a`.
unsafe fn target<'a, P: Pointer>(pointer: *const ()) -> &'a P::Target {
    // SAFETY: the caller's promise, and invariant 3.
    unsafe { &*P::target(pointer.cast_mut()).cast() }
}

const fn by_value<P: Pointer<Target: Element>>(clone: Option<CloneFn>) -> Capabilities {
    let own = Capabilities {
        // SAFETY: the callers of an `EqFn` pass two `P`s (invariant 1).
        eq: Some(|left, right| unsafe { eq_elements(target::<P>(left), target::<P>(right)) }),
        // SAFETY: the callers of a `HashFn` pass a `P` (invariant 1).
        hash: Some(Hashing::by(|pointer, state| hash_element(unsafe { target::<P>(pointer) }, state))),
        ..Capabilities::NONE
    };
    Capabilities { clone, ..own.through::<P::Target>() }
}

const fn clone_box<T: Element>() -> Option<CloneFn> {
    unsafe fn clone<T: Element>(from: *const (), to: *mut ()) -> Outcome<()> {
        // SAFETY: the callers of a `CloneFn` pass a `Box<T>` and room for another (invariant 1).
        unsafe { clone_element(target::<Box<T>>(from)).map(|new| to.cast::<Box<T>>().write(Box::new(new))) }
    }
    if T::DESCRIPTOR.capabilities.clone.is_some() { Some(clone::<T>) } else { None }
}

/// The target's `Debug`, or else its `Display`, as that of the pointer.
const fn format_target<P: Pointer<Target: Element>, const DEBUG: bool>() -> Option<FormatFn> {
    const fn of<T: Element>(debug: bool) -> Option<FormatFn> {
        if debug { T::DESCRIPTOR.capabilities.debug } else { T::DESCRIPTOR.capabilities.display }
    }
    if of::<P::Target>(DEBUG).is_none() {
        return None;
    }
    Some(|pointer, f| {
        // SAFETY: the callers of a `FormatFn` pass a `P`, and the inner function is its target's.
        of::<P::Target>(DEBUG).map_or(Ok(()), |format| unsafe { format(P::target(pointer.cast_mut()), f) })
    })
}

const fn pointer<P: Pointer<Target: Element> + MethodSet>(
    capabilities: Capabilities,
    by_address: bool,
) -> Descriptor {
    // SAFETY: the argument points to a `P` (invariant 1).
    let follow: unsafe fn(*mut ()) -> Option<*mut ()> = |pointer| Some(unsafe { P::target(pointer) });
    let to = Indirection {
        element: describe::<P::Target>,
        // SAFETY: as for `follow`.
        get: |pointer| Some(unsafe { P::target(pointer.cast_mut()) }.cast_const()),
        get_mut: if <P::Shared as Bool>::VALUE { None } else { Some(follow) },
    };
    let capabilities = Capabilities {
        debug: format_target::<P, true>(),
        display: format_target::<P, false>(),
        ..capabilities
    };
    let target = <P::Target as Element>::DESCRIPTOR;
    let origin = match (target.origin, &target.structure) {
        (Origin::Derived, Structure::Pointer { .. }) | (Origin::Std | Origin::Opaque, _) => Origin::Std,
        (Origin::Derived, _) => Origin::Derived,
    };
    Descriptor {
        origin,
        capabilities,
        structure: Structure::Pointer { to, by_address },
        ..Descriptor::derived::<P>()
    }
}

macro_rules! pointer {
    ($ty:ty, $capabilities:expr, by_address: $by_address:literal) => {
        // SAFETY: the methods are the target's, one step away.
        unsafe impl<T: MethodSet> MethodSet for $ty {
            type Source = PointerSource<Self>;
        }
        // SAFETY: invariant 1: the descriptor is built for `Self`.
        unsafe impl<T: Element> Element for $ty {
            type Itself = Self;
            const DESCRIPTOR: &'static Descriptor = &pointer::<Self>($capabilities, $by_address);
        }
        impl<T: Element> Implements for $ty where Self: 'static {}
    };
}
pointer!(Box<T>, by_value::<Self>(clone_box::<T>()), by_address: false);
pointer!(&T, by_value::<Self>(Some(clone_fn::<Self>())), by_address: false);
pointer!(&mut T, by_value::<Self>(None), by_address: false);
pointer!(Rc<T>, by_address::<Self>(), by_address: true);
pointer!(Arc<T>, by_address::<Self>(), by_address: true);

std_type!([T: ?Sized] rc::Weak<T>, by_address::<Self>(), Structure::Opaque);
std_type!([T: ?Sized] sync::Weak<T>, by_address::<Self>(), Structure::Opaque);

impl<T> Guard for cell::Ref<'_, T> {
    fn content(&self) -> *const () {
        (&raw const **self).cast()
    }
}

struct Copied<T>(T);
impl<T> Guard for Copied<T> {
    fn content(&self) -> *const () {
        (&raw const self.0).cast()
    }
}

/// # Safety
/// The result is dropped before anything that `guard` borrows.
unsafe fn open<'a>(guard: impl Guard + 'a) -> OpenCell {
    // SAFETY: the caller's promise.
    OpenCell(unsafe { mem::transmute::<Box<dyn Guard + 'a>, Box<dyn Guard>>(Box::new(guard)) })
}

std_type!(
    [T: Element] RefCell<T>,
    Capabilities::NONE,
    Structure::Cell {
        element: describe::<T>,
        // SAFETY: the argument points to a `Self` (invariant 1), which outlives an `OpenCell`.
        open: |cell| unsafe { Some(open((*cell.cast::<Self>()).try_borrow().ok()?)) },
    }
);
std_type!(
    [T: Element + Copy] Cell<T>,
    Capabilities::NONE,
    Structure::Cell {
        element: describe::<T>,
        // SAFETY: as for `RefCell`.
        open: |cell| unsafe { Some(open(Copied((*cell.cast::<Self>()).get()))) },
    }
);

/// A cell that is written once can lend its content as a pointer does.
macro_rules! write_once {
    ($ty:ty, $get:expr) => {
        std_type!(
            [T: Element] $ty,
            Capabilities::NONE,
            Structure::Optional(Indirection {
                element: describe::<T>,
                // SAFETY: the argument points to a `Self` (invariant 1).
                get: |cell| $get(unsafe { &*cell.cast::<Self>() }).map(|value: &T| (&raw const *value).cast()),
                get_mut: None,
            })
        );
    };
}
write_once!(OnceCell<T>, OnceCell::get);
#[cfg(feature = "std")]
write_once!(std::sync::OnceLock<T>, std::sync::OnceLock::get);
#[cfg(feature = "std")]
write_once!(std::sync::LazyLock<T>, |lazy| Some(std::sync::LazyLock::force(lazy)));

// Looking inside a lock could block, or block a method that the reader goes on to call.
#[cfg(feature = "std")]
std_type!([T] std::sync::Mutex<T>, Capabilities::NONE, Structure::Opaque);
#[cfg(feature = "std")]
std_type!([T] std::sync::RwLock<T>, Capabilities::NONE, Structure::Opaque);
