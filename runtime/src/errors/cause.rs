//! The ways in which a held argument of `errorf!` becomes an `AnyError`, as far as its type tells.

use super::hold::{ErasedError, Lent, Moved};
use super::{AnyError, AnyErrorInterface, Error, bridge};
use crate::descriptor::probe::Sniff;
use crate::{Empty, Iface, Implements, Satisfies, SyncAny, Upcast};
use alloc::string::ToString;
use alloc::{boxed::Box, sync::Arc};
use core::error::Error as StdError;
use core::fmt::Display;
use core::ops::Deref;

/// How does an argument that was moved become a cause?
pub trait IntoCause {
    fn into_cause(self) -> AnyError;
}

impl<T: Error + Satisfies<AnyErrorInterface>> IntoCause for Moved<T> {
    fn into_cause(self) -> AnyError {
        self.0.into()
    }
}

impl<T: ?Sized + CloneCause> IntoCause for Lent<'_, T> {
    fn into_cause(self) -> AnyError {
        self.0.clone_cause()
    }
}

/// How does an argument that is borrowed become a cause?
pub trait CloneCause {
    fn clone_cause(&self) -> AnyError;
}

impl CloneCause for AnyError {
    fn clone_cause(&self) -> AnyError {
        AnyError::try_clone(self).unwrap_or_else(|error| {
            panic!("errorf!: {error}; derive Clone for it, or pass the error by value")
        })
    }
}

#[cfg(feature = "std")]
impl CloneCause for std::sync::LazyLock<AnyError> {
    fn clone_cause(&self) -> AnyError {
        AnyError::clone_cause(self)
    }
}

impl<T: Error + Satisfies<AnyErrorInterface> + Clone> CloneCause for T {
    fn clone_cause(&self) -> AnyError {
        self.clone().into()
    }
}

pub(super) type ToCause<T> = Option<fn(T) -> AnyError>;

/// Each row is an inherent method that gives the conversion, and hides a fall-back that gives none.
macro_rules! causes {
    ($($method:ident: $([$($generics:tt)*] $held:ty => $convert:expr),+;)*) => {
        $($(
            impl<$($generics)*> Sniff<$held> {
                pub fn $method(self) -> ToCause<$held> {
                    Some($convert)
                }
            }
        )+)*

        /// Says "it cannot be kept" where no probe above applies.
        pub trait CauseFallback<T>: Sized {
            $(
                fn $method(self) -> ToCause<T> {
                    None
                }
            )*
        }
        impl<T> CauseFallback<T> for Sniff<T> {}
    };
}
causes! {
    __goiface_cause: [T: IntoCause] T => T::into_cause;
    __goiface_pointer_cause:
        [T: Error + Implements + Send + Sync] Moved<Box<T>> => |held| AnyError::new(held.0),
        [T: Error + Implements + Send + Sync] Moved<Arc<T>> => |held| AnyError::new(held.0);
    __goiface_comparable_cause:
        [T: StdError + PartialEq + Send + Sync + 'static] Moved<T> => |held| bridge::from_comparable(held.0);
    __goiface_lent_comparable_cause:
        ['a, T: StdError + PartialEq + Clone + Send + Sync + 'static] Lent<'a, T> =>
            |held| bridge::from_comparable(held.0.clone());
    __goiface_std_cause: [T: StdError + Send + Sync + 'static] Moved<T> => |held| bridge::from_std(held.0);

    __goiface_erased_cause: [P: ErasedError + 'static] Moved<P> => |held| bridge::from_boxed(held.0);
    __goiface_upcast_cause: [I: ?Sized + Upcast<AnyErrorInterface>] Moved<Iface<I>> => |held| held.0.upcast();
    __goiface_asserted_cause:
        [I: ?Sized + Upcast<dyn Empty + Send + Sync>] Moved<Iface<I>> => |held| asserted(held.0);
    __goiface_lent_pointer_cause:
        ['a, T: Error + Implements + Send + Sync + Clone] Lent<'a, Box<T>> =>
            |held| AnyError::new(held.0.clone()),
        ['a, T: Error + Implements + Send + Sync] Lent<'a, Arc<T>> => |held| AnyError::new(held.0.clone());
    __goiface_lent_std_cause:
        ['a, T: StdError + Clone + Send + Sync + 'static] Lent<'a, T> =>
            |held| bridge::from_std(held.0.clone());
}

fn asserted<I: ?Sized + Upcast<dyn Empty + Send + Sync>>(value: Iface<I>) -> AnyError {
    let value: SyncAny = value.upcast();
    value
        .assert_into::<AnyErrorInterface>()
        .unwrap_or_else(|error| super::new(error.into_inner().to_string()))
}

impl<T: ?Sized + StdError> Sniff<T> {
    pub fn __goiface_is_std_error(self) -> bool {
        true
    }
}

impl<P: ?Sized + Deref<Target: StdError> + Display> Sniff<P> {
    pub fn __goiface_points_to_std_error(self) -> bool {
        true
    }
}

/// Says "it is no std error" where no probe above applies.
pub trait StdErrorFallback: Sized {
    fn __goiface_is_std_error(self) -> bool {
        false
    }

    fn __goiface_points_to_std_error(self) -> bool {
        false
    }
}
impl<T: ?Sized> StdErrorFallback for Sniff<T> {}
