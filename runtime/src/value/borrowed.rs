//! The borrowing interface values.

use super::handle::{Handle, Marker};
use super::interface::Interface;
use super::lend::Stored;
use super::satisfy::{AsOpaque, HasItab, Satisfies, ValueItab};
use crate::Iface;
use crate::itab::constant;
use crate::itab::storage::Borrowed;
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};

/// A shared borrow of an [`Iface`], or of a plain value as an interface. Two words, and `Copy`.
///
/// The result of `r.name()` borrows `r`. That of `NamedVTable::name(r)` lives for `'a`.
///
/// ```
/// use goiface::prelude::*;
///
/// #[interface]
/// trait Named { fn name(&self) -> &str; }
///
/// #[derive(Implements)]
/// struct Cat(String);
/// #[methods]
/// impl Cat { fn name(&self) -> &str { &self.0 } }
///
/// fn name_of(named: Ref<'_, dyn Named>) -> &str { NamedVTable::name(named) }
///
/// let cat = Cat("Mo".into());
/// assert_eq!(name_of(Ref::from(&cat)), "Mo");
/// ```
#[repr(transparent)]
pub struct Ref<'a, I: ?Sized>(Borrowed, PhantomData<&'a ()>, Marker<I>);

/// A mutable borrow of an [`Iface`], or of a plain value as an interface. Two words.
///
/// ```
/// use goiface::{Empty, prelude::*};
///
/// fn double(mut value: Mut<'_, dyn Empty>) {
///     if let Ok(number) = value.assert_mut::<i32>() { *number *= 2 }
/// }
///
/// let mut number = 4;
/// double(Mut::from(&mut number));
/// assert_eq!(number, 8);
/// ```
#[repr(transparent)]
pub struct Mut<'a, I: ?Sized>(Borrowed, PhantomData<&'a mut ()>, Marker<I>);

// SAFETY: as for `&T`, and the value is `Sync` if `I` is (invariant 6).
unsafe impl<I: ?Sized + Sync> Send for Ref<'_, I> {}
// SAFETY: as for `Send`.
unsafe impl<I: ?Sized + Sync> Sync for Ref<'_, I> {}
// SAFETY: as for `&mut T`, and the value is `Send` if `I` is (invariant 6).
unsafe impl<I: ?Sized + Send> Send for Mut<'_, I> {}
// SAFETY: as for `&mut T`, and the value is `Sync` if `I` is (invariant 6).
unsafe impl<I: ?Sized + Sync> Sync for Mut<'_, I> {}

impl<'a, I: ?Sized + Interface> Ref<'a, I> {
    /// As [`Iface::opaque`].
    pub(crate) fn opaque<T: HasItab<I, AsOpaque>>(value: &'a T) -> Self {
        // SAFETY: the itab is `T`'s for `I`, its bounds checked invariant 6, and the borrow is kept.
        unsafe { Self::from_storage(Borrowed::new(T::ITAB, (&raw const *value).cast_mut().cast())) }
    }
}

macro_rules! borrowing {
    ($name:ident, $($mutability:ident)?) => {
        impl<I: ?Sized + Interface> $name<'_, I> {
            /// No value.
            #[inline]
            #[must_use]
            pub const fn nil() -> Self {
                // SAFETY: the itab is nil's for `I`.
                unsafe { Self::from_storage(Borrowed::new(constant::nil::<I::Base>(), core::ptr::null_mut())) }
            }

            /// # Safety
            /// As for [`Iface::from_storage`], and the value may be borrowed so (invariant 5).
            #[inline(always)]
            pub(crate) const unsafe fn from_storage(storage: Borrowed) -> Self {
                Self(storage, PhantomData, PhantomData)
            }
        }

        impl<I: ?Sized + Interface> Stored for $name<'_, I> {
            type Interface = I;
            type Storage = Borrowed;

            #[inline(always)]
            fn storage(&self) -> &Borrowed {
                &self.0
            }
        }

        impl<I: ?Sized + Interface> Default for $name<'_, I> {
            /// Nil.
            fn default() -> Self {
                Self::nil()
            }
        }

        impl<'a, T: Satisfies<I>, I: ?Sized + Interface> From<&'a $($mutability)? T> for $name<'a, I> {
            #[inline]
            fn from(value: &'a $($mutability)? T) -> Self {
                let data = core::ptr::NonNull::from(value).as_ptr().cast();
                // SAFETY: the itab is `T`'s for `I`, its bounds checked invariant 6, and the borrow is kept.
                unsafe { Self::from_storage(Borrowed::new(ValueItab::<T, I>::ITAB, data)) }
            }
        }

        impl<'a, I: ?Sized + Interface> From<&'a $($mutability)? Iface<I>> for $name<'a, I> {
            #[inline]
            fn from(value: &'a $($mutability)? Iface<I>) -> Self {
                // SAFETY: the interface and the borrow are kept.
                unsafe { Self::from_storage(Borrowed::of(value.storage())) }
            }
        }

        impl<'a, I: ?Sized + Interface> From<&'a $($mutability)? Mut<'_, I>> for $name<'a, I> {
            #[inline]
            fn from(value: &'a $($mutability)? Mut<'_, I>) -> Self {
                // SAFETY: the interface and the borrow are kept.
                unsafe { Self::from_storage(value.0) }
            }
        }

        impl<I: ?Sized + Interface> Deref for $name<'_, I> {
            type Target = I;

            #[inline(always)]
            fn deref(&self) -> &I {
                Handle::shared(&self.0)
            }
        }
    };
}
borrowing!(Ref,);
borrowing!(Mut, mut);

impl<I: ?Sized + Interface> Clone for Ref<'_, I> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<I: ?Sized + Interface> Copy for Ref<'_, I> {}

impl<'a, I: ?Sized + Interface> From<Mut<'a, I>> for Ref<'a, I> {
    #[inline]
    fn from(value: Mut<'a, I>) -> Self {
        // SAFETY: the interface is kept, and the borrow is given up for a weaker one.
        unsafe { Self::from_storage(value.0) }
    }
}

impl<I: ?Sized + Interface> Mut<'_, I> {
    /// Lends the value for a shorter time, as `&mut *x` does. Call it as `Mut::reborrow(&mut x)`.
    #[inline]
    pub fn reborrow(this: &mut Self) -> Mut<'_, I> {
        Mut::from(this)
    }
}

impl<I: ?Sized + Interface> DerefMut for Mut<'_, I> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut I {
        Handle::unique(&mut self.0)
    }
}
