//! `Any` and `any!`.

use super::held::Iface;
use crate::descriptor::Implements;
use crate::descriptor::probe::{Findings, Sniff};
use crate::interface::handle::Interface;
use crate::itab::declaration::Empty;
use crate::satisfy::itabs;

/// A value of any type: Go's `any`. [`any!`](crate::any) makes one.
///
/// ```
/// use goiface::prelude::*;
///
/// let items: Vec<Any> = vec![any!(1), any!("two"), Any::nil()];
/// assert_eq!(items[1], "two");
/// ```
#[doc(alias = "interface{}")]
pub type Any = Iface<dyn Empty>;

/// An [`Any`] that threads can send and share.
///
/// ```
/// let value = goiface::SyncAny::new(7);
/// std::thread::spawn(move || assert_eq!(value, 7)).join().unwrap();
/// ```
pub type SyncAny = Iface<dyn Empty + Send + Sync>;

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

/// How does it become an `Any` with all that is known of it?
pub trait IntoAny: Sized {
    fn into_any<F: Findings<Self>>(self) -> Any;
}

impl<T: Implements> IntoAny for T {
    #[inline]
    fn into_any<F: Findings<T>>(self) -> Any {
        Iface::store(const { itabs::described::<T, F>() }, self)
    }
}

impl<I: ?Sized + Interface> IntoAny for Iface<I> {
    #[inline]
    fn into_any<F: Findings<Self>>(self) -> Any {
        self.upcast::<dyn Empty>()
    }
}

impl<T: IntoAny> Sniff<T> {
    #[inline]
    pub fn __goiface_store<F: Findings<T>>(self, value: T, _: F) -> Any {
        value.into_any::<F>()
    }
}

/// How is any other value stored?
pub trait StoreFallback<T>: Sized {
    #[inline]
    fn __goiface_store<F: Findings<T>>(self, value: T, _: F) -> Any
    where
        T: 'static,
    {
        Iface::store(const { itabs::foreign::<T, F>() }, value)
    }
}
impl<T> StoreFallback<T> for Sniff<T> {}
