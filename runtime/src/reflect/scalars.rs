//! Reading numbers and strings.

use super::{ReflectError, Value};
use crate::descriptor::place::Place;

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

impl crate::Type {
    /// The size in bytes, which gives the width of a number.
    #[must_use]
    pub fn size(self) -> usize {
        self.0.layout.size()
    }
}
