//! Assertions.

use super::cast::ask;
use super::error::AssertError;
#[cfg(not(doc))]
use super::route::{Checked, Possible};
use crate::itab::storage::Access;
use crate::value::held::Stored;
use crate::{Iface, Interface, Mut, Ref, Target, Type};

/// Gives an assertion the receiver that checks its target (see `Checked`), and a plain one in the docs.
macro_rules! assertion {
    (
        $(#[$attribute:meta])*
        fn $name:ident([$($borrow:tt)*] $this:ident: $ty:ident<$($lifetime:lifetime)?>) -> $output:ty
        $body:block
    ) => {
        #[cfg(not(doc))]
        #[inline]
        $(#[$attribute])*
        pub fn $name<T: ?Sized + Target>(
            $this: $($borrow)* $ty<$($lifetime,)? Checked<I, T, impl Possible<I, T>>>,
        ) -> $output $body

        #[cfg(doc)]
        $(#[$attribute])*
        pub fn $name<T: ?Sized + Target>($($borrow)* $this) -> $output $body
    };
}

impl<I: ?Sized + Interface> Iface<I> {
    assertion! {
        /// Borrows the value as the type `T`, or as the interface `dyn J`: Go's `v, ok := x.(T)`.
        ///
        /// It gives `&T` or `Ref<dyn J>`. A `T` that could never be stored in `I`, and a `dyn J` with
        /// more `Send` or `Sync` than `I`, are compile errors.
        ///
        /// # Errors
        /// If the value is nil, is of another type, or does not satisfy `J`. Unwrapping the error is
        /// Go's `x.(T)`.
        ///
        /// ```
        /// use goiface::prelude::*;
        ///
        /// let value = any!(7);
        /// assert_eq!(value.assert::<i32>().unwrap(), &7);
        /// let error = value.assert::<String>().unwrap_err();
        /// assert_eq!(error.to_string(), "interface conversion: Any is i32, not String");
        /// ```
        #[doc(alias = "downcast_ref")]
        fn assert([&] self: Iface<>) -> Result<T::Shared<'_>, AssertError> {
            ask::<T, I, _, _>(self).map_err(AssertError::without_value)
        }
    }

    assertion! {
        /// As [`assert`](Self::assert), giving `&mut T` or `Mut<dyn J>`.
        ///
        /// # Errors
        /// As for `assert`.
        ///
        /// ```
        /// use goiface::prelude::*;
        ///
        /// let mut value = any!(7);
        /// *value.assert_mut::<i32>().unwrap() += 1;
        /// assert_eq!(value, 8);
        /// ```
        #[doc(alias = "downcast_mut")]
        fn assert_mut([&mut] self: Iface<>) -> Result<T::Unique<'_>, AssertError> {
            ask::<T, I, _, _>(self).map_err(AssertError::without_value)
        }
    }

    assertion! {
        /// As [`assert`](Self::assert), giving `T` or `Iface<dyn J>`.
        ///
        /// # Errors
        /// As for `assert`. [`AssertError::into_inner`] hands the value back.
        ///
        /// ```
        /// use goiface::prelude::*;
        ///
        /// let value = any!(7).assert_into::<String>().unwrap_err().into_inner();
        /// assert_eq!(value.assert_into::<i32>().unwrap(), 7);
        /// ```
        #[doc(alias = "downcast")]
        fn assert_into([] self: Iface<>) -> Result<T::Owned, AssertError<Self>> {
            ask::<T, I, _, _>(self)
        }
    }
}

impl<'a, I: ?Sized + Interface> Ref<'a, I> {
    assertion! {
        /// As [`Iface::assert`]. The result lives for `'a`.
        ///
        /// # Errors
        /// As for `Iface::assert`.
        fn assert([] self: Ref<'a>) -> Result<T::Shared<'a>, AssertError> {
            ask::<T, I, _, _>(self).map_err(AssertError::without_value)
        }
    }
}

impl<'a, I: ?Sized + Interface> Mut<'a, I> {
    assertion! {
        /// As [`Iface::assert`].
        ///
        /// # Errors
        /// As for `Iface::assert`.
        fn assert([&] self: Mut<'a>) -> Result<T::Shared<'_>, AssertError> {
            ask::<T, I, _, _>(self).map_err(AssertError::without_value)
        }
    }

    assertion! {
        /// As [`Iface::assert_mut`].
        ///
        /// # Errors
        /// As for `Iface::assert`.
        fn assert_mut([&mut] self: Mut<'a>) -> Result<T::Unique<'_>, AssertError> {
            ask::<T, I, _, _>(self).map_err(AssertError::without_value)
        }
    }

    assertion! {
        /// As [`assert_mut`](Self::assert_mut), with a result that lives for `'a`.
        ///
        /// # Errors
        /// As for [`Iface::assert_into`].
        fn assert_into([] self: Mut<'a>) -> Result<T::Unique<'a>, AssertError<Self>> {
            ask::<T, I, _, _>(self)
        }
    }
}

macro_rules! inspection {
    ($($ty:ty),*) => { $(
        impl<I: ?Sized + Interface> $ty {
            /// Whether there is no value: Go's `x == nil`.
            #[inline]
            #[must_use]
            pub fn is_nil(&self) -> bool {
                self.storage().itab().header().nil
            }

            /// The type of the value, unless it is nil: Go's `%T`.
            #[doc(alias = "TypeOf")]
            #[inline]
            #[must_use]
            pub fn dynamic_type(&self) -> Option<Type> {
                self.storage().itab().descriptor().map(Type)
            }
        }
    )* };
}
inspection!(Iface<I>, Ref<'_, I>, Mut<'_, I>);
