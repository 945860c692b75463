//! The owning interface value.

use super::handle::{Handle, Marker};
use super::interface::Interface;
use super::satisfy::{AsOpaque, HasItab, Satisfies, Storable, Stores, ValueItab};
use crate::itab::constant;
use crate::itab::storage::Owned;
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};

/// An interface value: it owns a value of any type that satisfies the interface `I`, or is nil.
///
/// It is three words, and holds a value of up to two words without allocating. It implements the
/// trait and its supertraits, and derefs to `dyn I`. A method call on nil panics.
///
/// `==`, `Hash` and `Clone` use the dynamic type's own impls, and panic where it has none. It
/// displays as Go's `%v`.
///
/// An inherent method would hide an interface's method of the same name, so apart from assertions
/// everything here is an associated function, as on `Rc`.
///
/// ```
/// use goiface::prelude::*;
///
/// #[interface]
/// trait Shape { fn area(&self) -> f64; }
///
/// #[derive(Implements)]
/// struct Square(f64);
/// #[methods]
/// impl Square { fn area(&self) -> f64 { self.0 * self.0 } }
///
/// let shape: Iface<dyn Shape> = Square(2.0).into();
/// assert_eq!(shape.area(), 4.0);
/// ```
#[repr(transparent)]
pub struct Iface<I: ?Sized>(Owned, Marker<I>);

// These impls do not ask for `I: Interface`: rustc forgets that `dyn I` is `'static` when it checks
// whether a future is `Send`.
// SAFETY: the value is `Send` if `I` is (invariant 6).
unsafe impl<I: ?Sized + Send> Send for Iface<I> {}
// SAFETY: the value is `Sync` if `I` is (invariant 6).
unsafe impl<I: ?Sized + Sync> Sync for Iface<I> {}

impl<I: ?Sized + Interface> Iface<I> {
    /// Stores a value, or a `Box`, `Rc`, `Arc` or `'static` reference to one. The pointer is then
    /// the dynamic type, and a shared one has only the `&self` methods.
    ///
    /// `How` is inferred.
    ///
    /// ```
    /// use goiface::{fmt::Stringer, prelude::*};
    /// use std::rc::Rc;
    ///
    /// #[derive(Implements)]
    /// struct Day;
    /// #[methods]
    /// impl Day { fn string(&self) -> String { "Monday".into() } }
    ///
    /// let day = Iface::<dyn Stringer>::new(Rc::new(Day));
    /// assert!(day.assert::<Rc<Day>>().is_ok());
    /// ```
    #[inline]
    pub fn new<T: Storable<I, How>, How: Stores<T, I>>(value: T) -> Self {
        // SAFETY: the itab is `T`'s for `I`, and its bounds checked invariant 6.
        Self(unsafe { Owned::new(How::ITAB, value) }, PhantomData)
    }

    /// Stores any `'static` value that implements the trait, such as one with a hand-written impl.
    ///
    /// Nothing else is known of it: it can be asserted to its own type and upcast, but it has no
    /// methods to discover, and does not clone, compare or hash.
    ///
    /// ```
    /// use goiface::{fmt::Stringer, prelude::*};
    ///
    /// #[interface]
    /// trait Timeout { fn seconds(&self) -> u64; }
    /// impl Timeout for std::time::Duration { fn seconds(&self) -> u64 { self.as_secs() } }
    ///
    /// let timeout = Iface::<dyn Timeout>::opaque(std::time::Duration::from_secs(3));
    /// assert_eq!(timeout.seconds(), 3);
    /// ```
    #[inline]
    pub fn opaque<T: HasItab<I, AsOpaque>>(value: T) -> Self {
        // SAFETY: as in `new`.
        Self(unsafe { Owned::new(T::ITAB, value) }, PhantomData)
    }

    /// No value.
    ///
    /// ```
    /// assert!(goiface::Any::nil().is_nil());
    /// ```
    #[inline]
    #[must_use]
    pub const fn nil() -> Self {
        // SAFETY: the itab is nil's for `I`.
        Self(unsafe { Owned::nil(constant::nil::<I::Base>()) }, PhantomData)
    }

    /// # Safety
    /// The itab is one for `I` (invariant 4), and the value has `I`'s bounds (invariant 6).
    #[inline(always)]
    pub(crate) unsafe fn from_storage(storage: Owned) -> Self {
        Self(storage, PhantomData)
    }
}

/// A trait, so that its method hides none of an interface.
pub(crate) trait OwnedStorage {
    fn into_storage(self) -> Owned;
}

impl<I: ?Sized + Interface> OwnedStorage for Iface<I> {
    #[inline(always)]
    fn into_storage(self) -> Owned {
        self.0
    }
}

impl<I: ?Sized + Interface> super::lend::Stored for Iface<I> {
    type Interface = I;
    type Storage = Owned;

    #[inline(always)]
    fn storage(&self) -> &Owned {
        &self.0
    }
}

impl<I: ?Sized + Interface> Default for Iface<I> {
    /// Nil.
    fn default() -> Self {
        Self::nil()
    }
}

impl<T: Satisfies<I>, I: ?Sized + Interface> From<T> for Iface<I> {
    #[inline]
    fn from(value: T) -> Self {
        // SAFETY: as in `new`.
        Self(unsafe { Owned::new(ValueItab::<T, I>::ITAB, value) }, PhantomData)
    }
}

impl<I: ?Sized + Interface> Deref for Iface<I> {
    type Target = I;

    #[inline(always)]
    fn deref(&self) -> &I {
        Handle::shared(&self.0)
    }
}

impl<I: ?Sized + Interface> DerefMut for Iface<I> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut I {
        Handle::unique(&mut self.0)
    }
}
