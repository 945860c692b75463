//! Assertions and upcasts.

use super::error::AssertError;
use super::iface::OwnedStorage;
use super::interface::Interface;
use super::lend::Stored;
use super::satisfy::Upcast;
use super::target::{Cast, Target};
#[cfg(not(doc))]
use super::target::{Checked, Possible};
use crate::itab::declaration::Declaration;
use crate::itab::storage::{Access, Borrowed, Storage};
use crate::itab::{header::ItabRef, link};
use crate::{Iface, Mut, Ref, Type};

#[inline(always)]
fn find<I: ?Sized + Interface, T: ?Sized + Target>(storage: &impl Storage) -> Result<ItabRef, AssertError> {
    let itab = storage.itab();
    T::Kind::find(itab).ok_or(AssertError::new(const { &(I::Base::INFO, T::Kind::WANTED) }, itab))
}

/// Gives an assertion the receiver that checks its target (see `Checked`), and a plain one in the docs.
macro_rules! assertion {
    (
        $(#[$attribute:meta])*
        fn $name:ident([$($borrow:tt)*] $this:ident: $ty:ident<$($lifetime:lifetime)?>) -> $output:ty $body:block
    ) => {
        #[cfg(not(doc))]
        #[inline]
        $(#[$attribute])*
        pub fn $name<T: ?Sized + Target>($this: $($borrow)* $ty<$($lifetime,)? Checked<I, T, impl Possible<I, T>>>) -> $output $body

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
            // SAFETY: `find` succeeded, `self` is borrowed, and the receiver's type checked invariant 6.
            find::<I, T>(self.storage()).map(|found| unsafe { T::Kind::shared(self.storage(), found) })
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
            // SAFETY: as in `assert`, and `self` is borrowed mutably.
            find::<I, T>(self.storage()).map(|found| unsafe { T::Kind::unique(self.storage(), found) })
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
            match find::<I, T>(self.storage()) {
                // SAFETY: as in `assert`.
                Ok(found) => Ok(unsafe { T::Kind::owned(self.into_storage(), found) }),
                Err(error) => Err(error.with(self)),
            }
        }
    }

    /// Converts to an interface with fewer methods, related or not: Go's `var j J = x`. Nil stays nil.
    ///
    /// ```
    /// use goiface::{Empty, errors, prelude::*};
    ///
    /// let value: Any = errors::new("lost").upcast::<dyn Empty>();
    /// assert_eq!(value.to_string(), "lost");
    /// ```
    #[inline]
    #[must_use]
    pub fn upcast<J: ?Sized + Interface>(self) -> Iface<J>
    where
        I: Upcast<J>,
    {
        let itab = link::upcast::<I::Base, J::Base>(self.storage().itab());
        // SAFETY: the itab is the value's for `J`, and `Upcast` checked invariant 6.
        unsafe { Iface::from_storage(self.into_storage().with_itab(itab)) }
    }
}

/// The storage must hold an itab for `I`.
#[inline(always)]
fn upcast_borrowed<I: ?Sized + Upcast<J>, J: ?Sized + Interface>(storage: &Borrowed) -> Borrowed {
    // SAFETY: the new itab is one of the same type.
    unsafe { Borrowed::new(link::upcast::<I::Base, J::Base>(storage.itab()), storage.data()) }
}

impl<'a, I: ?Sized + Interface> Ref<'a, I> {
    assertion! {
        /// As [`Iface::assert`]. The result lives for `'a`.
        ///
        /// # Errors
        /// As for `Iface::assert`.
        fn assert([] self: Ref<'a>) -> Result<T::Shared<'a>, AssertError> {
            // SAFETY: as in `Iface::assert`.
            find::<I, T>(self.storage()).map(|found| unsafe { T::Kind::shared(self.storage(), found) })
        }
    }

    /// As [`Iface::upcast`].
    #[inline]
    #[must_use]
    pub fn upcast<J: ?Sized + Interface>(self) -> Ref<'a, J>
    where
        I: Upcast<J>,
    {
        // SAFETY: the borrow is kept, and `Upcast` checked invariant 6.
        unsafe { Ref::from_storage(upcast_borrowed::<I, J>(self.storage())) }
    }
}

impl<'a, I: ?Sized + Interface> Mut<'a, I> {
    assertion! {
        /// As [`Iface::assert`].
        ///
        /// # Errors
        /// As for `Iface::assert`.
        fn assert([&] self: Mut<'a>) -> Result<T::Shared<'_>, AssertError> {
            // SAFETY: as in `Iface::assert`.
            find::<I, T>(self.storage()).map(|found| unsafe { T::Kind::shared(self.storage(), found) })
        }
    }

    assertion! {
        /// As [`Iface::assert_mut`].
        ///
        /// # Errors
        /// As for `Iface::assert`.
        fn assert_mut([&mut] self: Mut<'a>) -> Result<T::Unique<'_>, AssertError> {
            // SAFETY: as in `Iface::assert_mut`.
            find::<I, T>(self.storage()).map(|found| unsafe { T::Kind::unique(self.storage(), found) })
        }
    }

    assertion! {
        /// As [`assert_mut`](Self::assert_mut), with a result that lives for `'a`.
        ///
        /// # Errors
        /// As for [`Iface::assert_into`].
        fn assert_into([] self: Mut<'a>) -> Result<T::Unique<'a>, AssertError<Self>> {
            match find::<I, T>(self.storage()) {
                // SAFETY: as in `Iface::assert_mut`, and `self` gives up its borrow.
                Ok(found) => Ok(unsafe { T::Kind::unique(self.storage(), found) }),
                Err(error) => Err(error.with(self)),
            }
        }
    }

    /// As [`Iface::upcast`].
    #[inline]
    #[must_use]
    pub fn upcast<J: ?Sized + Interface>(self) -> Mut<'a, J>
    where
        I: Upcast<J>,
    {
        // SAFETY: `self` gives up its borrow, and `Upcast` checked invariant 6.
        unsafe { Mut::from_storage(upcast_borrowed::<I, J>(self.storage())) }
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
