//! The trait that every `dyn I` implements, and the interface without methods.

use super::handle::Handle;
use super::target::{Target, ToInterface};
use crate::itab::constant::{Itab, Keeps, Recipe};
use crate::itab::declaration::{
    AgreesWith, Caches, Declaration, Dispatch, InterfaceInfo, Nominal, Structural,
};
use crate::itab::methods::ImplOf;
use crate::itab::storage::Storage;
use crate::itab::{ItabRef, link};
use crate::method_set::block::Entries;
use crate::method_set::name::{No, Yes};
use crate::method_set::path::Path;
use crate::method_set::table::{Entry, Slot};
use crate::{Iface, Mut, Ref};

/// An interface: `dyn I` for a trait marked [`#[interface]`](macro@crate::interface), alone or with
/// `Send`, `Sync` or both.
///
/// ```
/// use goiface::{Interface, prelude::*};
///
/// fn count_nil<I: ?Sized + Interface>(values: &[Iface<I>]) -> usize {
///     values.iter().filter(|value| value.is_nil()).count()
/// }
///
/// assert_eq!(count_nil(&[any!(1), Any::nil()]), 1);
/// ```
///
/// # Safety
/// Only `#[interface]` may implement this trait. Its items are not public API.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an interface",
    note = "an interface is written `dyn Name`, where `Name` is a trait marked `#[interface]`",
    note = "its type arguments must be `'static`"
)]
pub unsafe trait Interface: Target {
    /// The same interface without `+ Send` and `+ Sync`.
    #[doc(hidden)]
    type Base: ?Sized + Dispatch;

    #[doc(hidden)]
    fn unsize<S: Storage>(handle: *mut Handle<Self, S>) -> *mut Self;
}

/// The interface without methods, which every type satisfies: Go's `interface{}`.
///
/// ```
/// use goiface::{Empty, prelude::*};
///
/// let number = 7;
/// assert_eq!(Ref::<dyn Empty>::from(&number).assert::<i32>().unwrap(), &7);
/// ```
pub trait Empty {}
impl<T: ?Sized> Empty for T {}

/// A value of any type: Go's `any`. [`any!`](crate::any) makes one.
///
/// ```
/// use goiface::prelude::*;
///
/// let items: Vec<Any> = vec![any!(1), any!("two"), Any::nil()];
/// assert_eq!(items[1], "two");
/// ```
#[doc(alias = "interface{}")]
pub type Any = Iface<dyn Empty>;

/// An [`Any`] that threads can send and share.
///
/// ```
/// let value = goiface::SyncAny::new(7);
/// std::thread::spawn(move || assert_eq!(value, 7)).join().unwrap();
/// ```
pub type SyncAny = Iface<dyn Empty + Send + Sync>;

// SAFETY: no slots and no bounds.
unsafe impl Declaration for dyn Empty {
    type VTable = ();
    type Methods = ();
    type Supers = ();
    type Send = No;
    type Sync = No;
    type Mutates = No;
}

// SAFETY: no methods, and caches of its own.
unsafe impl Dispatch for dyn Empty {
    const INFO: &'static InterfaceInfo = link::EMPTY;
    const GENERIC: bool = false;
    type Table<S: Storage, P: Path> = ();
    type Keeper<R: Recipe<()>> = Self;

    fn caches() -> &'static Caches {
        static CACHES: Caches = Caches::new();
        &CACHES
    }
}

// SAFETY: it is the recipe's itab.
unsafe impl<R: Recipe<()>> Keeps<R> for dyn Empty {
    const ITAB: ItabRef = Itab::erase(&R::ITAB);
}

// SAFETY: no slots.
unsafe impl<T, P> Nominal<T, P> for dyn Empty {
    const VTABLE: () = ();
}

// SAFETY: no slots.
unsafe impl<T: ?Sized, Source> Structural<T, Source> for dyn Empty {
    const OWN: &'static [Slot] = &[];
    const VTABLE: () = ();
}

// SAFETY: no entries.
unsafe impl<T, P> Entries<ImplOf<T>, P> for dyn Empty {
    const ENTRIES: &'static [Entry] = &[];
}

impl<T: ?Sized, Source> AgreesWith<T, Source> for dyn Empty {}

macro_rules! empty_with_bounds {
    ($($ty:ty: $send:ty, $sync:ty;)*) => { $(
        // SAFETY: `Send` and `Sync` are the bounds of the type (invariant 6).
        unsafe impl Target for $ty {
            type Shared<'a> = Ref<'a, Self>;
            type Unique<'a> = Mut<'a, Self>;
            type Owned = Iface<Self>;
            type Kind = ToInterface;
            type Send = $send;
            type Sync = $sync;
        }
        // SAFETY: the coercion keeps the address.
        unsafe impl Interface for $ty {
            type Base = dyn Empty;

            #[inline(always)]
            fn unsize<S: Storage>(handle: *mut Handle<Self, S>) -> *mut Self {
                handle
            }
        }
    )* };
}
empty_with_bounds! {
    dyn Empty: No, No;
    dyn Empty + Send: Yes, No;
    dyn Empty + Sync: No, Yes;
    dyn Empty + Send + Sync: Yes, Yes;
}
