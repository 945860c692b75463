//! The pointer for one thread.

use super::common::{called_in_use, called_on_nil, cannot_open, pointer_traits};
use crate::descriptor::cell_pointers::Shares;
use crate::descriptor::structure::{Busy, Opening};
use crate::method_set::path::{Access, CellPointer};
use alloc::rc::Rc;
use core::cell::{Ref, RefCell, RefMut};
use core::ops::{Deref, DerefMut};

/// A shared, mutable pointer that may be nil: Go's `*T`. It is an `Rc<RefCell<T>>` with the methods of `T`.
///
/// Each call through an interface borrows the value for its own duration, so a `&mut self` method also
/// meets `&self`. A method whose result or arguments can keep the borrow is not in the method set.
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
/// trait Listener { fn hear(&self); }
///
/// let tally = Ptr::new(Tally { heard: 0 });
/// let listener: Iface<dyn Listener> = tally.clone().into();
/// listener.hear();
/// tally.hear();
/// assert_eq!(tally.borrow().heard, 2);
/// assert!(listener == tally);
/// ```
///
/// As with `Rc`, a cycle of pointers is not freed until one of them is set to nil.
///
/// # Panics
/// A call panics on nil, and on a value that is in use, unless both uses take `&self`. A panic in a method
/// releases the value.
pub struct Ptr<T>(Option<Rc<RefCell<T>>>);

impl<T> Ptr<T> {
    /// Moves the value to the heap: Go's `&T{..}`.
    #[inline]
    pub fn new(value: T) -> Self {
        Self(Some(Rc::new(RefCell::new(value))))
    }

    /// A std pointer to the same value, unless this one is nil.
    #[must_use]
    pub fn to_std(this: &Self) -> Option<Rc<RefCell<T>>> {
        this.0.clone()
    }

    /// Borrows the value, to read its fields or call any of its `&self` methods.
    ///
    /// # Panics
    /// On nil, or if the value is borrowed mutably.
    #[inline]
    #[track_caller]
    #[allow(clippy::should_implement_trait)]
    pub fn borrow(&self) -> Ref<'_, T> {
        match self.0.as_deref().map(RefCell::try_borrow) {
            Some(Ok(value)) => value,
            failed => cannot_open::<Self>("borrow", failed.map(|_| Busy::InUse)),
        }
    }

    /// Borrows the value mutably.
    ///
    /// # Panics
    /// On nil, or if the value is borrowed.
    #[inline]
    #[track_caller]
    pub fn borrow_mut(&self) -> RefMut<'_, T> {
        match self.0.as_deref().map(RefCell::try_borrow_mut) {
            Some(Ok(value)) => value,
            failed => cannot_open::<Self>("borrow_mut", failed.map(|_| Busy::InUse)),
        }
    }
}

/// Shares the value with the std pointer's clones.
impl<T> From<Rc<RefCell<T>>> for Ptr<T> {
    fn from(pointer: Rc<RefCell<T>>) -> Self {
        Self(Some(pointer))
    }
}

// SAFETY: the cell stays borrowed, as the access needs, until `call` ends.
unsafe impl<T> CellPointer for Ptr<T> {
    type Target = T;

    #[inline(always)]
    fn lend<R>(&self, Access { mutates, method, fail }: Access, call: impl FnOnce(*mut T) -> R) -> R {
        let Some(cell) = &self.0 else { called_on_nil::<Self>(method, fail) };
        if mutates {
            let Ok(mut value) = cell.try_borrow_mut() else {
                called_in_use::<Self>(method, Busy::InUse, fail)
            };
            call(&raw mut *value)
        } else {
            let Ok(value) = cell.try_borrow() else { called_in_use::<Self>(method, Busy::InUse, fail) };
            call((&raw const *value).cast_mut())
        }
    }
}

impl<T> Shares for Ptr<T> {
    fn read(&self) -> Opening<impl Deref<Target = T>> {
        Some(self.0.as_ref()?.try_borrow().or(Err(Busy::InUse)))
    }

    fn write(&self) -> Opening<impl DerefMut<Target = T>> {
        Some(self.0.as_ref()?.try_borrow_mut().or(Err(Busy::InUse)))
    }
}

pointer_traits!(Ptr);
