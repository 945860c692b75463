//! The pointer for many threads.

use super::common::{called_in_use, called_on_nil, cannot_open, pointer_traits};
use super::locks::{self, SyncPtrGuard};
use crate::descriptor::cell_pointers::Shares;
use crate::descriptor::structure::Opening;
use crate::method_set::path::{Access, CellPointer};
use alloc::sync::Arc;
use core::ops::{Deref, DerefMut};
use std::sync::Mutex;

/// A [`Ptr`](crate::Ptr) for many threads. It is an `Arc<Mutex<T>>` with the methods of `T`, or nil, and is
/// `Send` and `Sync` if `T` is `Send`.
///
/// Each call through an interface locks the value for its own duration.
///
/// ```
/// use goiface::prelude::*;
///
/// #[derive(Implements)]
/// struct Tally { heard: u32 }
/// #[methods]
/// impl Tally { fn hear(&mut self) { self.heard += 1 } }
///
/// #[interface]
/// trait Listener: Send + Sync { fn hear(&self); }
///
/// let tally = SyncPtr::new(Tally { heard: 0 });
/// let listener: Iface<dyn Listener> = tally.clone().into();
/// std::thread::scope(|threads| {
///     threads.spawn(|| listener.hear());
///     threads.spawn(|| listener.hear());
/// });
/// assert_eq!(tally.lock().heard, 2);
/// ```
///
/// # Panics
/// A call panics on nil, and where it would wait for ever: on a value that this thread has locked, or
/// whose thread waits for such a value. A panic in a method releases the value, and poisons nothing.
pub struct SyncPtr<T>(Option<Arc<Mutex<T>>>);

impl<T> SyncPtr<T> {
    /// Moves the value to the heap: Go's `&T{..}`.
    #[inline]
    pub fn new(value: T) -> Self {
        Self(Some(Arc::new(Mutex::new(value))))
    }

    /// A std pointer to the same value, unless this one is nil. Nothing knows who holds a lock that is taken
    /// through it, so a call under such a lock waits for ever, as it does with any `Mutex`.
    #[must_use]
    pub fn to_std(this: &Self) -> Option<Arc<Mutex<T>>> {
        this.0.clone()
    }

    /// Waits for the value and locks it, to use its fields or any of its methods.
    ///
    /// # Panics
    /// Where a call does.
    #[inline]
    #[track_caller]
    pub fn lock(&self) -> SyncPtrGuard<'_, T> {
        match self.0.as_deref().map(SyncPtrGuard::new) {
            Some(Ok(value)) => value,
            failed => cannot_open::<Self>("lock", failed.and_then(Result::err)),
        }
    }
}

/// Shares the value with the std pointer's clones.
impl<T> From<Arc<Mutex<T>>> for SyncPtr<T> {
    fn from(pointer: Arc<Mutex<T>>) -> Self {
        Self(Some(pointer))
    }
}

// SAFETY: the mutex stays locked until `call` ends.
unsafe impl<T> CellPointer for SyncPtr<T> {
    type Target = T;

    #[inline(always)]
    fn lend<R>(&self, Access { method, fail, .. }: Access, call: impl FnOnce(*mut T) -> R) -> R {
        let Some(mutex) = &self.0 else { called_on_nil::<Self>(method, fail) };
        locks::with(mutex, |value| call(value))
            .unwrap_or_else(|busy| called_in_use::<Self>(method, busy, fail))
    }
}

impl<T> Shares for SyncPtr<T> {
    fn read(&self) -> Opening<impl Deref<Target = T>> {
        self.0.as_deref().map(locks::Reading::new)
    }

    fn write(&self) -> Opening<impl DerefMut<Target = T>> {
        self.0.as_deref().map(SyncPtrGuard::new)
    }
}

pointer_traits!(SyncPtr);
