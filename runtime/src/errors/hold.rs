//! Takes an argument of `errorf!` by value if it is an error, and by reference otherwise.

use super::{AnyErrorInterface, Error, ThreadSafeStdError};
use crate::descriptor::probe::{Sniff, sniff};
use crate::{Empty, Iface, Satisfies, Upcast};
use alloc::{boxed::Box, sync::Arc};
use core::ops::Deref;

pub struct Taken<T>(T);
pub struct Moved<T>(pub(super) T);
pub struct Lent<'a, T: ?Sized>(pub(super) &'a T);

impl<T> Moved<T> {
    pub fn get(&self) -> &T {
        &self.0
    }

    /// As a method, it passes an error in the argument on, so that rustc tries no probe on an unknown type.
    pub fn __goiface_sniff(&self) -> Sniff<Self> {
        sniff(self)
    }
}

impl<T: ?Sized> Lent<'_, T> {
    pub fn get(&self) -> &T {
        self.0
    }

    pub fn __goiface_sniff(&self) -> Sniff<Self> {
        sniff(self)
    }
}

pub struct IsReference;
pub struct IsError;
pub struct IsPointerToError;
pub struct IsInterfaceValue;
pub struct IsErasedError;

macro_rules! hold {
    ($($hold:ident::$method:ident),*) => { $(
        /// Called as a method, so that an error is taken by value and all else by reference.
        ///
        /// `Why` keeps the impls apart. A type that is also a std error has two, so the argument is an
        /// integer literal: rustc settles a tie for `i32`.
        pub trait $hold<Rank, Why>: Sized {
            fn $method(self, _: Rank) -> Taken<Self> {
                Taken(self)
            }
        }
        impl<T: ?Sized> $hold<i32, IsReference> for &T {}
        impl<T: Error + Satisfies<AnyErrorInterface>> $hold<i32, IsError> for T {}
        impl<T: Error + Satisfies<AnyErrorInterface>> $hold<i32, IsPointerToError> for Box<T> {}
        impl<T: Error + Satisfies<AnyErrorInterface>> $hold<i32, IsPointerToError> for Arc<T> {}
        impl<T: core::error::Error + Send + Sync> $hold<u8, IsError> for T {}
    )* };
}
hold!(Hold::__goiface_hold, HoldWrapped::__goiface_hold_wrapped);

// These are moved only for a `%w`, so that `%v` goes on borrowing them.
impl<I: ?Sized + Upcast<dyn Empty + Send + Sync>> HoldWrapped<i32, IsInterfaceValue> for Iface<I> {}
impl<P: ErasedError> HoldWrapped<i32, IsErasedError> for P {}

/// `Box<dyn Error + Send + Sync>`, `anyhow::Error` and their like. No reference has both traits.
pub trait ErasedError: Deref<Target = ThreadSafeStdError> + AsRef<ThreadSafeStdError> + Send + Sync {}
impl<P: Deref<Target = ThreadSafeStdError> + AsRef<ThreadSafeStdError> + Send + Sync> ErasedError for P {}

impl<'a, T: ?Sized> Taken<&'a T> {
    pub fn __goiface_sort(self) -> Lent<'a, T> {
        Lent(self.0)
    }
}

/// Says "it was moved" of an argument that is no reference.
pub trait TakenFallback<T> {
    fn __goiface_sort(self) -> Moved<T>;
}
impl<T> TakenFallback<T> for Taken<T> {
    fn __goiface_sort(self) -> Moved<T> {
        Moved(self.0)
    }
}

impl<'b, T: ?Sized> Lent<'_, &'b T> {
    /// A reference is itself an error that clones, but it is not the one to keep.
    pub fn __goiface_flatten(self) -> Lent<'b, T> {
        Lent(*self.0)
    }
}

/// Leaves an argument as it is, unless it is a reference to a reference.
pub trait FlattenFallback: Sized {
    fn __goiface_flatten(self) -> Self {
        self
    }
}
impl<T> FlattenFallback for Moved<T> {}
impl<T: ?Sized> FlattenFallback for Lent<'_, T> {}
