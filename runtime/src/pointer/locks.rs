//! The three ways to hold the mutex of a `SyncPtr`: for a call, for the user, and for the library to read.
//! None leaves it poisoned, and none waits for ever.

use super::held::{self, Held};
use super::waiting;
use crate::descriptor::structure::Busy;
use alloc::boxed::Box;
use alloc::rc::Rc;
use core::any::Any;
use core::fmt::{self, Debug, Display, Formatter};
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};
use core::panic::AssertUnwindSafe;
use core::{mem, ptr};
use std::panic;
use std::sync::{Mutex, MutexGuard, PoisonError, TryLockError};

fn address<T>(mutex: &Mutex<T>) -> usize {
    ptr::from_ref(mutex).addr()
}

#[inline(always)]
fn try_take<T>(mutex: &Mutex<T>) -> Option<MutexGuard<'_, T>> {
    match mutex.try_lock() {
        Ok(guard) => Some(guard),
        Err(TryLockError::Poisoned(poisoned)) => Some(poisoned.into_inner()),
        Err(TryLockError::WouldBlock) => None,
    }
}

#[inline(always)]
fn take<T>(mutex: &Mutex<T>, gives_way: bool) -> Result<MutexGuard<'_, T>, Busy> {
    #[cold]
    #[inline(never)]
    fn slow<T>(mutex: &Mutex<T>, gives_way: bool) -> Result<MutexGuard<'_, T>, Busy> {
        let take = || mutex.lock().unwrap_or_else(PoisonError::into_inner);
        waiting::wait(address(mutex), gives_way, take, || try_take(mutex))
    }
    try_take(mutex).map_or_else(|| slow(mutex, gives_way), Ok)
}

/// Calls `call` under the lock. A panic goes on only after the unlock, so std never sees it.
#[inline(always)]
pub(super) fn with<T, R>(mutex: &Mutex<T>, call: impl FnOnce(&mut T) -> R) -> Result<R, Busy> {
    let mut guard = take(mutex, false)?;
    let held = Held::new(address(mutex));
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| call(&mut guard)));
    drop((held, guard));
    Ok(outcome.unwrap_or_else(|payload| panic::resume_unwind(payload)))
}

/// Takes back the poison that std adds when a guard is dropped in a panic. It must be dropped after that.
struct Antidote<'a, T>(&'a Mutex<T>);

impl<T> Drop for Antidote<'_, T> {
    #[inline]
    fn drop(&mut self) {
        if std::thread::panicking() {
            self.0.clear_poison();
        }
    }
}

/// The value of a [`SyncPtr`](crate::SyncPtr), which stays locked until this is dropped.
///
/// ```
/// let count = goiface::SyncPtr::new(1);
/// *count.lock() += 1;
/// assert_eq!(*count.lock(), 2);
/// ```
#[must_use = "the value is unlocked at once if this is not kept"]
#[clippy::has_significant_drop]
pub struct SyncPtrGuard<'a, T> {
    _held: Held,
    guard: MutexGuard<'a, T>,
    _antidote: Antidote<'a, T>,
}

impl<'a, T> SyncPtrGuard<'a, T> {
    #[inline]
    pub(super) fn new(mutex: &'a Mutex<T>) -> Result<Self, Busy> {
        let guard = take(mutex, false)?;
        Ok(Self { _held: Held::new(address(mutex)), guard, _antidote: Antidote(mutex) })
    }
}

impl<T> Deref for SyncPtrGuard<'_, T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.guard
    }
}

impl<T> DerefMut for SyncPtrGuard<'_, T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        &mut self.guard
    }
}

impl<T: Debug> Debug for SyncPtrGuard<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        T::fmt(self, f)
    }
}

impl<T: Display> Display for SyncPtrGuard<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        T::fmt(self, f)
    }
}

/// Stands for any type, of which only the drop is wanted.
trait Kept {}
impl<T> Kept for T {}

/// The lock that all readers of a mutex on one thread share.
struct ReadLock {
    mutex: usize,
    value: *const (),
    _guard: Box<dyn Kept>,
}

impl Drop for ReadLock {
    fn drop(&mut self) {
        held::remove_reader(self.mutex);
    }
}

/// The value, for reading. A walk can meet one value many times, so readers nest.
pub(super) struct Reading<'a, T>(Rc<ReadLock>, PhantomData<&'a Mutex<T>>);

impl<'a, T> Reading<'a, T> {
    /// The result must not be leaked, or the next mutex at this address would pass as locked.
    pub(super) fn new(mutex: &'a Mutex<T>) -> Result<Self, Busy> {
        if let Some(shared) = held::reader(address(mutex)).and_then(|keeper| keeper.downcast().ok()) {
            return Ok(Self(shared, PhantomData));
        }
        let guard = take(mutex, true)?;
        let value = (&raw const *guard).cast();
        let guard: Box<dyn Kept + 'a> = Box::new((guard, Antidote(mutex)));
        // SAFETY: the guard is dropped with the last `Reading` of this mutex, which still borrows it.
        let guard = unsafe { mem::transmute::<Box<dyn Kept + 'a>, Box<dyn Kept>>(guard) };
        let lock = Rc::new(ReadLock { mutex: address(mutex), value, _guard: guard });
        held::add_reader(lock.mutex, &(lock.clone() as Rc<dyn Any>));
        Ok(Self(lock, PhantomData))
    }
}

/// Without it, the borrow of the mutex could end before the drop.
impl<T> Drop for Reading<'_, T> {
    fn drop(&mut self) {}
}

impl<T> Deref for Reading<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        // SAFETY: this thread holds the lock, for readers alone. A mutex has a size, and that of a `SyncPtr`
        // has an allocation to itself, so no other has its address.
        unsafe { &*self.0.value.cast() }
    }
}
