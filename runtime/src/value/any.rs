//! The support for `any!`.

use super::interface::{Any, Interface};
use crate::descriptor::Implements;
use crate::descriptor::probe::{Findings, Foreign, Sniff};
use crate::itab::constant::{Filling, Plan, Recipe, itab};
use crate::itab::info::EMPTY;
use crate::itab::storage::Owned;
use crate::{Empty, Iface};

/// Makes an [`Any`] of any `'static` value, with all that is known of it at that place.
///
/// A type that is [`Implements`] keeps its methods and structure. Any other keeps those of `Clone`,
/// `PartialEq`, `Hash`, `Debug`, `Display` and `Serialize` that it has. An interface value is not nested: the
/// result holds what it held.
///
/// ```
/// use goiface::prelude::*;
///
/// assert_eq!(any!(1..3), any!(1..3)); // `Range` does not derive `Implements`
/// assert_eq!(any!(any!(7)).assert::<i32>().unwrap(), &7);
/// ```
#[macro_export]
macro_rules! any {
    (crate = $path:path, $value:expr $(,)?) => {
        $crate::any!($value)
    };
    ($value:expr $(,)?) => {
        match $value {
            __goiface_value => {
                #[allow(unused_imports)]
                use $crate::__private::{SniffFallback as _, StoreFallback as _};
                let __goiface_sniff = $crate::__private::sniff(&__goiface_value);
                __goiface_sniff.__goiface_store(__goiface_value, $crate::__findings!(__goiface_sniff))
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __findings {
    ($sniff:ident) => {
        (
            ($sniff.__goiface_by_address(), ($sniff.__goiface_clone(), $sniff.__goiface_serialize())),
            (
                ($sniff.__goiface_eq(), $sniff.__goiface_hash()),
                ($sniff.__goiface_debug(), $sniff.__goiface_display()),
            ),
        )
    };
}

pub trait IntoAny {
    fn into_any(self) -> Any;
}

impl<T: Implements> IntoAny for T {
    #[inline]
    fn into_any(self) -> Any {
        Any::from(self)
    }
}

impl<I: ?Sized + Interface> IntoAny for Iface<I> {
    #[inline]
    fn into_any(self) -> Any {
        self.upcast::<dyn Empty>()
    }
}

impl<T: IntoAny> Sniff<T> {
    #[inline]
    pub fn __goiface_store<F>(self, value: T, _: F) -> Any {
        value.into_any()
    }
}

impl<T: 'static, F: Findings<T>> Recipe for Foreign<T, F> {
    const PLAN: Plan = Plan::new(core::any::TypeId::of::<T>(), Self::DESCRIPTOR, EMPTY, Filling::Nothing);
}

pub trait StoreFallback<T>: Sized {
    #[inline]
    fn __goiface_store<F: Findings<T>>(self, value: T, _: F) -> Any
    where
        T: 'static,
    {
        let itab = const { itab::<Foreign<T, F>>() };
        // SAFETY: the itab is `T`'s, and `Any` has no methods and no bounds.
        unsafe { Iface::from_storage(Owned::new(itab, value)) }
    }
}
impl<T> StoreFallback<T> for Sniff<T> {}
