//! How a borrowing interface value is made and used.

use super::held::{Mut, Ref, Stored};
use crate::interface::handle::{Call, Handle, Interface};
use crate::itab::declaration::Dispatch;
use crate::satisfy::Satisfies;
use crate::satisfy::itabs::ValueItab;
use core::ops::{Deref, DerefMut};

macro_rules! borrowing {
    ($name:ident, $call:ident, $($mutability:ident)?) => {
        impl<I: ?Sized + Interface> Default for $name<'_, I> {
            /// Nil.
            fn default() -> Self {
                Self::nil()
            }
        }

        impl<'a, T: Satisfies<I>, I: ?Sized + Interface> From<&'a $($mutability)? T> for $name<'a, I> {
            #[inline]
            fn from(value: &'a $($mutability)? T) -> Self {
                Self::lend(ValueItab::<T, I>::ITAB, value)
            }
        }

        impl<I: ?Sized + Interface> Deref for $name<'_, I> {
            type Target = I;

            #[inline(always)]
            fn deref(&self) -> &I {
                Handle::shared(self.storage())
            }
        }

        impl<'s> Call<'s> {
            /// # Safety
            /// `D` declares a method with this index.
            #[inline(always)]
            pub unsafe fn $call<I: ?Sized + Interface, D: ?Sized + Dispatch>(
                value: $name<'s, I>,
                index: usize,
            ) -> Self {
                // SAFETY: the caller's promise, and the value is borrowed for `'s`.
                unsafe { Self::new::<I, D>(value.storage(), index) }
            }
        }
    };
}
borrowing!(Ref, shared,);
borrowing!(Mut, unique, mut);

impl<I: ?Sized> Clone for Ref<'_, I> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

// With no bound, since `Interface` would make a `Ref<dyn Shape + '_>` an error wherever it is passed on.
impl<I: ?Sized> Copy for Ref<'_, I> {}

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
        Self::deref_unique(self)
    }
}
