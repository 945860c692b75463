//! What an interface value derefs to. `#[interface]` implements its trait for [`Handle`] by calling
//! through the itab, so a `&dyn Shape` can point at an itab that was linked at run time.

use super::target::Target;
use crate::descriptor::interface::InterfaceInfo;
use crate::itab::declaration::{Declaration, Dispatch, Super, Supers};
use crate::itab::link;
use crate::itab::storage::Storage;
use crate::method_set::entry::{Code, Slot, This};
use crate::method_set::flag::Bool;
use alloc::string::String;
use core::any::TypeId;
use core::marker::PhantomData;
use core::mem;
use core::panic::{RefUnwindSafe, UnwindSafe};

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

/// Is it both `Send` and `Sync`, or either? Only this crate can name the trait.
pub trait Threads {
    const SAFE: bool;
    const EITHER: bool;
}
impl<Send: Bool, Sync: Bool> Threads for (Send, Sync) {
    const SAFE: bool = Send::VALUE && Sync::VALUE;
    const EITHER: bool = Send::VALUE || Sync::VALUE;
}

/// Invariant in `I`, since its parameters are those of method signatures.
pub(crate) type Marker<I> = PhantomData<fn(*const I) -> *const I>;

/// User code meets it only as `dyn I`, so cannot swap two that borrow for different lifetimes.
#[repr(transparent)]
pub struct Handle<I: ?Sized, S>(pub(crate) S, Marker<I>);

// SAFETY: the value is `Send` if `I` is (invariant 6).
unsafe impl<I: ?Sized + Send, S> Send for Handle<I, S> {}
// SAFETY: the value is `Sync` if `I` is (invariant 6).
unsafe impl<I: ?Sized + Sync, S> Sync for Handle<I, S> {}
impl<I: ?Sized + Unpin, S> Unpin for Handle<I, S> {}
impl<I: ?Sized + UnwindSafe, S> UnwindSafe for Handle<I, S> {}
impl<I: ?Sized + RefUnwindSafe, S> RefUnwindSafe for Handle<I, S> {}

impl<I: ?Sized + Interface, S: Storage> Handle<I, S> {
    /// `storage` must hold an itab for `I`.
    #[inline(always)]
    pub(crate) fn shared(storage: &S) -> &I {
        // SAFETY: a handle is its storage, and the borrow is kept.
        unsafe { &*I::unsize((&raw const *storage).cast_mut().cast::<Self>()) }
    }

    /// As `shared`, before the coercion.
    #[inline(always)]
    pub(crate) fn of(storage: &S) -> &Self {
        // SAFETY: a handle is its storage.
        unsafe { &*(&raw const *storage).cast::<Self>() }
    }

    /// As `shared`, and the holder of `storage` must be allowed to mutate the value.
    #[inline(always)]
    pub(crate) fn unique(storage: &mut S) -> &mut I {
        // SAFETY: as in `shared`.
        unsafe { &mut *I::unsize((&raw mut *storage).cast::<Self>()) }
    }

    /// Calls the interface's `fn(&self) -> String` of this name. `storage` must hold an itab for `I`.
    pub(crate) fn text(storage: &S, name: &str) -> Option<String> {
        let signature = TypeId::of::<fn(This<'_>) -> String>();
        storage.itab().descriptor()?;
        let slot = link::shared_slot(I::Base::INFO, storage.itab(), name, signature)?;
        // SAFETY: the slot is that of a `&self` method of the value with this signature (invariant 4).
        Some(unsafe { mem::transmute::<Code, unsafe fn(*mut ()) -> String>(slot.0)(storage.data()) })
    }

    /// Prepares a call of the method with this index among those that `D` declares.
    ///
    /// # Safety
    /// There is such a method.
    #[inline(always)]
    #[track_caller]
    pub unsafe fn call<D: ?Sized + Dispatch>(handle: &Self, index: usize) -> Call<'_> {
        if const { S::IS_NOTHING } {
            call_on_nil(I::Base::INFO, D::INFO.methods[index].name)
        }
        // SAFETY: the caller's promise.
        unsafe { Call::new::<I, D>(&handle.0, index) }
    }

    /// Whether the itab's slots skip the contracts, so that the caller must check them.
    #[inline]
    pub fn must_check_contracts(handle: &Self) -> bool {
        let header = handle.0.itab().header();
        !header.nominal && !header.nil
    }

    pub fn type_name(handle: &Self) -> &'static str {
        (handle.0.itab().header().descriptor.name)()
    }

    /// An optional method is no more callable on nil than a required one.
    #[inline]
    #[track_caller]
    pub fn refuse_nil(handle: &Self, method: &'static str) {
        if handle.0.itab().header().nil {
            call_on_nil(I::Base::INFO, method);
        }
    }
}

/// A method with its receiver.
pub struct Call<'s> {
    pub this: This<'s>,
    pub slot: Slot,
}

impl Call<'_> {
    /// # Safety
    /// `D` declares a method with this index, and the value in `storage` is borrowed for the call's lifetime.
    #[inline(always)]
    pub(crate) unsafe fn new<I: ?Sized + Interface, D: ?Sized + Dispatch>(
        storage: &impl Storage,
        index: usize,
    ) -> Self {
        let Some(offset) = Super::<I::Base>::offset_of::<D>() else { not_embedded(I::Base::INFO, D::INFO) };
        // SAFETY: the itab is one for `I` (invariant 4), which has the slots of `D` from this offset on.
        let slot = unsafe { storage.itab().first_slot().add(offset + index).read() };
        Self { this: This::at(storage.data()), slot }
    }
}

#[cold]
#[inline(never)]
#[track_caller]
fn call_on_nil(interface: &InterfaceInfo, method: &str) -> ! {
    panic!("method {method} called on a nil {}", interface.short_name())
}

/// Reached only through a hand-written `impl Other for dyn Shape`.
#[cold]
fn not_embedded(outer: &InterfaceInfo, inner: &InterfaceInfo) -> ! {
    panic!("interface {} does not embed {}", outer.short_name(), inner.short_name())
}
