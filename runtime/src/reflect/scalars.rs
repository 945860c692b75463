//! Reading and setting numbers and strings.

use super::error::{Cause, Outcome};
use super::{Kind, ReflectError, Value, ValueMut};
use crate::descriptor::place::Place;
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::{String, ToString};
use alloc::sync::Arc;
use core::fmt::Debug;

#[allow(clippy::missing_errors_doc)]
impl<'a> Value<'a> {
    /// The value, if it is of kind `Bool`.
    #[inline]
    pub fn as_bool(self) -> Result<bool, ReflectError> {
        self.read("as_bool", Place::as_bool)
    }

    /// The value, if it is of kind `Char`.
    #[inline]
    pub fn as_char(self) -> Result<char, ReflectError> {
        self.read("as_char", Place::as_char)
    }

    /// The value, if it is of kind `Int`.
    #[inline]
    pub fn as_int(self) -> Result<i128, ReflectError> {
        self.read("as_int", Place::as_int)
    }

    /// The value, if it is of kind `Uint`.
    #[inline]
    pub fn as_uint(self) -> Result<u128, ReflectError> {
        self.read("as_uint", Place::as_uint)
    }

    /// The value, if it is of kind `Float`.
    #[inline]
    pub fn as_float(self) -> Result<f64, ReflectError> {
        self.read("as_float", Place::as_float)
    }

    /// The value, if it is of kind `String`.
    #[inline]
    pub fn as_str(self) -> Result<&'a str, ReflectError> {
        self.read("as_str", Place::as_str)
    }
}

/// Stores `$value` in the place as the one of the types that the place has. It gives `None` if it does not
/// fit.
macro_rules! store_as {
    ($place:ident, $value:expr, $($ty:ty),*) => {
        None$(.or_else(|| {
            let target = $place.reborrow().get_mut::<$ty>().ok()?;
            <$ty>::try_from($value).ok().map(|value| *target = value)
        }))*
    };
}

/// Each of these sets a value of its kind and of any width, also inside a newtype whose field is `pub`. It
/// fails on any other kind, and on a number that does not fit, which leaves the value as it was.
#[allow(clippy::missing_errors_doc)]
impl ValueMut<'_> {
    fn set_number(
        &mut self,
        operation: &'static str,
        kind: Kind,
        number: impl Debug,
        store: impl FnOnce(ValueMut<'_>) -> Option<()>,
    ) -> Outcome<()> {
        let ty = self.ty();
        let stored = store(self.reborrow().of_kind(operation, &[kind])?);
        let overflow = ty.filter(|_| stored.is_none());
        overflow.map_or(Ok(()), |ty| Err(Cause::Overflow(alloc::format!("{number:?}"), ty).into()))
    }

    /// Sets a value of kind `Bool`.
    #[doc(alias = "SetBool")]
    pub fn set_bool(&mut self, value: bool) -> Result<(), ReflectError> {
        self.reborrow().of_kind("set_bool", &[Kind::Bool])?.get_mut().map(|place| *place = value)
    }

    /// Sets a value of kind `Char`.
    pub fn set_char(&mut self, value: char) -> Result<(), ReflectError> {
        self.reborrow().of_kind("set_char", &[Kind::Char])?.get_mut().map(|place| *place = value)
    }

    /// Sets a value of kind `Int`.
    ///
    /// ```
    /// let mut level = 0_i8;
    /// let mut place = goiface::reflect::value_of_mut(&mut level);
    /// assert_eq!(place.set_int(-5), Ok(()));
    /// assert_eq!(place.set_int(300).unwrap_err().to_string(), "reflect: 300 overflows i8");
    /// assert_eq!(level, -5);
    /// ```
    #[doc(alias = "SetInt", alias = "OverflowInt")]
    pub fn set_int(&mut self, value: i128) -> Result<(), ReflectError> {
        self.set_number("set_int", Kind::Int, value, |mut it| {
            store_as!(it, value, i32, i64, isize, i8, i16, i128)
        })
    }

    /// Sets a value of kind `Uint`.
    #[doc(alias = "SetUint", alias = "OverflowUint")]
    pub fn set_uint(&mut self, value: u128) -> Result<(), ReflectError> {
        self.set_number("set_uint", Kind::Uint, value, |mut it| {
            store_as!(it, value, u32, u64, usize, u8, u16, u128)
        })
    }

    /// Sets a value of kind `Float`. An `f32` is rounded, and takes the infinities, as in Go.
    #[doc(alias = "SetFloat", alias = "OverflowFloat")]
    pub fn set_float(&mut self, value: f64) -> Result<(), ReflectError> {
        let fits_f32 = !value.is_finite() || value.abs() <= f32::MAX.into();
        self.set_number("set_float", Kind::Float, value, |mut it| {
            store_as!(it, value, f64).or_else(|| fits_f32.then(|| store_as!(it, value as f32, f32))?)
        })
    }

    /// Sets a value of kind `String` to a copy. A `&str` cannot own one, so it needs [`set`](Self::set).
    #[doc(alias = "SetString")]
    pub fn set_str(&mut self, value: &str) -> Result<(), ReflectError> {
        let mut it = self.reborrow().of_kind("set_str", &[Kind::String])?;
        let stored = store_as!(it, value.to_string(), String, Box<str>, Cow<'static, str>, Rc<str>, Arc<str>);
        let borrowed = it.ty().filter(|_| stored.is_none());
        borrowed.map_or(Ok(()), |ty| Err(Cause::Fixed { operation: "set_str", ty }.into()))
    }
}

impl crate::Type {
    /// The size in bytes, which gives the width of a number.
    #[must_use]
    pub fn size(self) -> usize {
        self.0.layout.size()
    }
}
