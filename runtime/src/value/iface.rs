//! How an owning interface value is made and used.

use super::held::{Iface, Stored};
use crate::interface::handle::{Handle, Interface};
use crate::satisfy::itabs::{AsOpaque, HasItab, ValueItab};
use crate::satisfy::{Satisfies, Storable, Stores};
use core::ops::{Deref, DerefMut};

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
        Self::store(How::ITAB, value)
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
        Self::store(T::ITAB, value)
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
        Self::store(ValueItab::<T, I>::ITAB, value)
    }
}

impl<I: ?Sized + Interface> Deref for Iface<I> {
    type Target = I;

    #[inline(always)]
    fn deref(&self) -> &I {
        Handle::shared(self.storage())
    }
}

impl<I: ?Sized + Interface> DerefMut for Iface<I> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut I {
        Self::deref_unique(self)
    }
}
