//! The trait that every `dyn I` implements, and the interface without methods.

use super::handle::Handle;
use super::target::{Target, ToInterface};
use crate::itab::declaration::{Caches, Declaration, Declares, Dispatch, Nominal, Structural};
use crate::itab::info::{self, InterfaceInfo};
use crate::itab::methods::ImplOf;
use crate::itab::storage::Storage;
use crate::method_set::entry::{Entries, Entry};
use crate::method_set::flag::{Bool, No, Yes};
use crate::method_set::path::Path;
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

    /// Whether it is `Send`, and whether it is `Sync`.
    #[doc(hidden)]
    type Threads: Threads;

    #[doc(hidden)]
    fn unsize<S: Storage>(handle: *mut Handle<Self, S>) -> *mut Self;
}

/// Is it both `Send` and `Sync`? Only this crate can name the trait.
pub trait Threads {
    const SAFE: bool;
}
impl<Send: Bool, Sync: Bool> Threads for (Send, Sync) {
    const SAFE: bool = Send::VALUE && Sync::VALUE;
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
    type Supers = ();
    type Send = No;
    type Sync = No;
    type Mutates = No;
    const INFO: &'static InterfaceInfo = info::EMPTY;
}

// SAFETY: no methods, and caches of its own.
unsafe impl Dispatch for dyn Empty {
    const GENERIC: bool = false;
    type Table<S: Storage, P: Path> = ();

    fn caches() -> &'static Caches {
        static CACHES: Caches = Caches::new();
        &CACHES
    }
}

// SAFETY: no slots.
unsafe impl<T> Nominal<T> for dyn Empty {
    type Table<P: Path> = ();
}

// SAFETY: no methods.
unsafe impl<T: ?Sized, Subject, Tests> Structural<T, Subject, Tests> for dyn Empty {}

// SAFETY: no methods.
unsafe impl Declares for dyn Empty {
    type Methods = ();
}

// SAFETY: no entries.
unsafe impl<T, P> Entries<ImplOf<T>, P> for dyn Empty {
    const ENTRIES: &'static [Entry] = &[];
}

macro_rules! empty_with_bounds {
    ($($ty:ty: $send:ty, $sync:ty;)*) => { $(
        // SAFETY: the associated types are those of an interface.
        unsafe impl Target for $ty {
            type Shared<'a> = Ref<'a, Self>;
            type Unique<'a> = Mut<'a, Self>;
            type Owned = Iface<Self>;
            type Kind = ToInterface;
        }
        // SAFETY: `Threads` are the bounds of the type (invariant 6), and the coercion keeps the address.
        unsafe impl Interface for $ty {
            type Base = dyn Empty;
            type Threads = ($send, $sync);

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
