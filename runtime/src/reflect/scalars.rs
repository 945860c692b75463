//! Reading numbers and strings.

use super::{ReflectError, Value};
use crate::descriptor::structure::Structure;

/// Reads the value with the first type whose size it has, widened.
macro_rules! read {
    ($value:ident, $operation:literal, $structure:ident: $($ty:ty),*) => {{
        let this = $value.underlying();
        match this.descriptor {
            $(Some(descriptor) if matches!(descriptor.structure, Structure::$structure) && descriptor.layout.size() == size_of::<$ty>() => {
                // SAFETY: structure and size identify the type (invariant 1), which may be misaligned.
                Ok(unsafe { this.data.cast::<$ty>().read_unaligned() }.into())
            })*
            _ => $value.wrong_kind($operation),
        }
    }};
}

#[allow(clippy::missing_errors_doc)]
impl<'a> Value<'a> {
    /// The value, if it is of kind `Bool`.
    #[inline]
    pub fn as_bool(self) -> Result<bool, ReflectError> {
        read!(self, "as_bool", Bool: bool)
    }

    /// The value, if it is of kind `Char`.
    #[inline]
    pub fn as_char(self) -> Result<char, ReflectError> {
        read!(self, "as_char", Char: char)
    }

    /// The value, if it is of kind `Int`.
    #[inline]
    pub fn as_int(self) -> Result<i128, ReflectError> {
        read!(self, "as_int", Int: i32, i64, i8, i16, i128)
    }

    /// The value, if it is of kind `Uint`.
    #[inline]
    pub fn as_uint(self) -> Result<u128, ReflectError> {
        read!(self, "as_uint", Uint: u64, u32, u8, u16, u128)
    }

    /// The value, if it is of kind `Float`.
    #[inline]
    pub fn as_float(self) -> Result<f64, ReflectError> {
        read!(self, "as_float", Float: f64, f32)
    }

    /// The value, if it is of kind `String`.
    #[inline]
    pub fn as_str(self) -> Result<&'a str, ReflectError> {
        let this = self.underlying();
        let Some(Structure::Str(text)) = this.structure() else { return self.wrong_kind("as_str") };
        // SAFETY: the function is that of the value's type, which is borrowed for `'a` (invariant 8).
        Ok(unsafe { &*text(this.data) })
    }
}

impl crate::Type {
    /// The size in bytes, which gives the width of a number.
    #[must_use]
    pub fn size(self) -> usize {
        self.0.layout.size()
    }
}
