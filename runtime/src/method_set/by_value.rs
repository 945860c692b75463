//! Both ends of a call of a method that takes its receiver by value (invariant 12).
//!
//! Its signature has a [`This`] as any other's has. For a consuming method, that points to an [`Owner`].

use super::entry::This;
use super::owner::Owner;
use super::path::{Access, Fail, Path};
use alloc::boxed::Box;
use core::mem::ManuallyDrop;

/// The owned value must be valid for `'s`.
#[inline(always)]
pub(crate) fn hand_over<'s, R>(mut owner: Owner, call: impl FnOnce(This<'s>) -> R) -> R {
    call(This::at((&raw mut owner).cast()))
}

#[inline(always)]
pub fn give<'s, T: 's, R>(value: T, call: impl FnOnce(This<'s>) -> R) -> R {
    let mut value = ManuallyDrop::new(value);
    // SAFETY: the value is neither used nor dropped here.
    hand_over(unsafe { Owner::new((&raw mut value).cast(), false) }, call)
}

#[inline(always)]
pub fn give_box<'s, T: 's, R>(value: Box<T>, call: impl FnOnce(This<'s>) -> R) -> R {
    hand_over(Owner::of_box(value), call)
}

/// The value at the end of `P`.
///
/// # Safety
/// `this` was handed over for the start of `P`, each step of which owns, and is taken only once.
#[inline(always)]
pub unsafe fn take<P: Path>(this: This<'_>) -> Owner {
    // SAFETY: the caller's promise.
    unsafe { P::take(this.address().cast::<Owner>().read()) }
}

/// A copy of the value at the end of `P`. As in Go, the method then runs with no cell open.
///
/// # Safety
/// `this` borrows the start of `P`, which ends at a `T` that is `Copy`.
#[inline(always)]
pub unsafe fn copy<P: Path, T>(this: This<'_>, method: &'static &'static str, fail: Fail) -> T {
    // SAFETY: the caller's promise.
    unsafe { P::enter(this.address(), Access { mutates: false, method, fail }, |end| end.cast::<T>().read()) }
}

/// A clone of the counted pointer at the end of `P`.
///
/// # Safety
/// `this` borrows the start of `P`, which ends at a `T`.
#[inline(always)]
pub unsafe fn count<P: Path, T: Clone>(this: This<'_>, method: &'static &'static str, fail: Fail) -> T {
    // SAFETY: the caller's promise.
    unsafe { P::enter(this.address(), Access { mutates: false, method, fail }, |end| T::clone(&*end.cast())) }
}
