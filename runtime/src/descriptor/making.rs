//! Makes default values, and arrays. What may be large is made in place, and not on the stack.

use super::capability::{MaybeDefault, Outcome};
use super::erased::clone_element;
use super::ty::Type;
use super::{DefaultFn, Element};
use alloc::boxed::Box;
use core::mem::{self, MaybeUninit};
use core::ptr;

pub const fn default_fn<T: Default>() -> DefaultFn {
    |to| {
        // SAFETY: the callers of a `DefaultFn` pass room for a `T` (invariant 1).
        unsafe { to.cast::<T>().write(T::default()) };
        Ok(())
    }
}

pub(crate) const fn maybe_default<T: MaybeDefault>() -> Option<DefaultFn> {
    // SAFETY: as in `default_fn`.
    Some(|to| T::try_default().map(|new| unsafe { to.cast::<T>().write(new) }))
}

/// # Safety
/// `to` is room for a `T`, whose lifetimes are `'static`.
unsafe fn write_default<T: Element>(to: *mut T) -> Result<(), Type> {
    let default = T::DESCRIPTOR.capabilities.default.ok_or(Type(T::DESCRIPTOR))?;
    // SAFETY: the function is `T`'s (invariant 1).
    unsafe { default(to.cast()) }
}

/// Only for a [`MaybeDefault`], which runs where `T` is `'static`.
pub(super) fn default_element<T: Element>() -> Result<T, Type> {
    let mut new = MaybeUninit::<T>::uninit();
    // SAFETY: there is room for a `T`, and success has filled it.
    unsafe { write_default(new.as_mut_ptr()).map(|()| new.assume_init()) }
}

/// The `Default` of a `HashMap`'s hasher, if that is std's.
#[cfg(feature = "std")]
pub(super) fn default_hasher<S>() -> Option<S> {
    use std::hash::RandomState;
    let is_std = crate::method_set::entry::erased_type_id::<S>() == core::any::TypeId::of::<RandomState>();
    // SAFETY: the two are one type, which has no lifetime.
    is_std.then(|| unsafe { mem::transmute_copy(&mem::ManuallyDrop::new(RandomState::new())) })
}

/// That of a `Box`, an `Rc` or an `Arc`.
pub(super) const fn default_pointer<P: From<Box<T>>, T: Element>() -> Option<DefaultFn> {
    Some(|to| {
        let mut target = Box::<T>::new_uninit();
        // SAFETY: success has filled the box, and the callers of a `DefaultFn` pass room for a `P`.
        unsafe {
            write_default(target.as_mut_ptr()).map(|()| to.cast::<P>().write(target.assume_init().into()))
        }
    })
}

/// Drops the start of an array whose rest could not be made.
struct Made<T>(*mut T, usize);

impl<T> Drop for Made<T> {
    fn drop(&mut self) {
        // SAFETY: `fill` counts each item that is written, and forgets this once all are.
        unsafe { ptr::slice_from_raw_parts_mut(self.0, self.1).drop_in_place() }
    }
}

/// # Safety
/// `array` is room for one, and `write` has written the item with this index when it succeeds.
unsafe fn fill<T, E, const N: usize>(
    array: *mut [T; N],
    mut write: impl FnMut(usize, *mut T) -> Result<(), E>,
) -> Result<(), E> {
    let mut made = Made(array.cast::<T>(), 0);
    while made.1 < N {
        write(made.1, made.0.wrapping_add(made.1))?;
        made.1 += 1;
    }
    mem::forget(made);
    Ok(())
}

pub(super) const fn default_array<T: Element, const N: usize>() -> Option<DefaultFn> {
    // SAFETY: the callers of a `DefaultFn` pass room for the array (invariant 1).
    Some(|to| unsafe { fill(to.cast::<[T; N]>(), |_, item| write_default(item)) })
}

pub(super) fn clone_array<T: Element, const N: usize>(array: &[T; N]) -> Outcome<[T; N]> {
    let mut new = MaybeUninit::<[T; N]>::uninit();
    // SAFETY: each success writes its item, so the array is whole if all succeed.
    unsafe {
        fill(new.as_mut_ptr(), |index, item| clone_element(&array[index]).map(|clone| item.write(clone)))?;
        Ok(new.assume_init())
    }
}
