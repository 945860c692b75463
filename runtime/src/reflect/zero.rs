//! Zero values and nil.

use super::error::{Cause, Outcome};
use super::{Kind, ReflectError, Value, equal, value_of};
use crate::descriptor::structure::Structure;
use crate::value::described::default_of;
use crate::{Any, Type};

impl Type {
    /// The zero value, which is the type's `Default`. That of an interface value is nil.
    ///
    /// `Default` is found as `Clone` is, so a generic type declares it with `#[implements(std(Default))]`.
    /// That of another crate's type is known where it is a `pub` field's type with no parameter in it. Those
    /// of a lock, and of a `HashMap` with a hasher of its own, are not known.
    ///
    /// # Errors
    /// If no `Default` is known.
    ///
    /// ```
    /// assert_eq!(goiface::Type::of::<(u8, String)>().zero().unwrap(), (0_u8, String::new()));
    /// ```
    #[doc(alias = "Zero", alias = "New")]
    pub fn zero(self) -> Result<Any, ReflectError> {
        if let Structure::Interface(_) = self.0.structure { Ok(Any::nil()) } else { self.zero_of_exactly() }
    }

    /// Unlike `zero`, it nests an interface value.
    pub(super) fn zero_of_exactly(self) -> Outcome<Any> {
        default_of(self.0).map_err(|part| Cause::NoZero(part).into())
    }
}

impl Value<'_> {
    /// Whether it is nil, a nil interface value or pointer, or `None`. No sequence or map is nil.
    ///
    /// # Errors
    /// For a kind that cannot be nil in Go, such as a number or a struct.
    #[doc(alias = "IsNil")]
    pub fn is_nil(self) -> Result<bool, ReflectError> {
        match self.kind() {
            Kind::Invalid => Ok(true),
            Kind::Interface | Kind::Option => Ok(self.elem()?.place.is_none()),
            Kind::Pointer | Kind::Sequence | Kind::Map => Ok(self.underlying().is_nil_pointer()),
            _ => self.wrong_kind("is_nil"),
        }
    }

    /// Whether it is nil, or [deeply equal](super::deep_equal) to its type's [`zero`](Type::zero).
    ///
    /// Without a `Default`, a struct or an array is zero if all its parts are, and an enum or a pointer never
    /// is.
    ///
    /// A field with `#[implements(skip)]` does not count.
    ///
    /// # Errors
    /// If the answer hangs on an opaque part that lacks `Default` or `PartialEq`, or on a cell that is in
    /// use.
    ///
    /// ```
    /// use goiface::reflect::value_of;
    ///
    /// assert_eq!(value_of(&(0, "", None::<u8>)).is_zero(), Ok(true));
    /// assert_eq!(value_of(&Some(0)).is_zero(), Ok(false));
    /// ```
    #[doc(alias = "IsZero")]
    pub fn is_zero(self) -> Result<bool, ReflectError> {
        self.open_cells(is_zero)
    }
}

fn is_zero(value: Value<'_>) -> Outcome<bool> {
    let Some((ty, structure)) = value.ty().zip(value.structure()) else { return Ok(true) };
    if let Ok(zero) = ty.zero_of_exactly() {
        return equal::decide(value, value_of(&zero));
    }
    match structure.kind() {
        Kind::Struct => all_zero(value.fields()?.map(|(_, field)| field)),
        Kind::Sequence => all_zero(value.items()?),
        Kind::Map => Ok(value.len()? == 0),
        Kind::Cell => is_zero(value.elem()?),
        Kind::Opaque => Err(Cause::NoZero(ty).into()),
        _ => Ok(false),
    }
}

/// A part that is not zero decides, whatever is unknown of the others.
fn all_zero<'a>(parts: impl Iterator<Item = Value<'a>>) -> Outcome<bool> {
    let mut verdict = Ok(true);
    for part in parts {
        match is_zero(part) {
            Ok(false) => return Ok(false),
            answer => verdict = verdict.and(answer),
        }
    }
    verdict
}
