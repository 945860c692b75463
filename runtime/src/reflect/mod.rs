//! Looks into values and types at run time, as Go's `reflect` does.
//!
//! Every field can be read, but only `pub` fields are handed out or set. `#[implements(skip)]`
//! hides a field altogether. A field of a type that is no [`Element`](crate::Element) is
//! [`Kind::Opaque`]. Misuse gives a [`ReflectError`], never a panic.
//!
//! ```
//! use goiface::{prelude::*, reflect};
//!
//! #[derive(Implements)]
//! struct Probe {
//!     #[tag(unit = "kPa")]
//!     pub reading: f64,
//!     serial: u32,
//! }
//!
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! let mut probe = any!(Probe { reading: 1.5, serial: 7 });
//! let field = probe.dynamic_type().unwrap().field_by_name("reading")?;
//! assert_eq!(field.tag("unit"), Some("kPa"));
//!
//! assert_eq!(reflect::value_of(&probe).field_by_name("serial")?.as_uint()?, 7);
//! reflect::value_of_mut(&mut probe).field_by_name("reading")?.set(2.5)?;
//! assert!(reflect::value_of_mut(&mut probe).field_by_name("serial").is_err());
//! # Ok(()) }
//! ```

#![forbid(unsafe_code)]

pub(crate) mod arguments;
mod assign;
mod call;
mod equal;
mod error;
pub(crate) mod gate;
mod mutable;
pub(crate) mod printing;
mod scalars;
#[cfg(feature = "serde")]
pub(crate) mod serializing;
mod setting;
mod types;
mod value;
mod zero;

pub use equal::deep_equal;
pub use error::ReflectError;
pub use mutable::ValueMut;
pub use types::{Field, Kind, Method, Variant};
pub(crate) use value::Items;
pub use value::Value;

#[doc(no_inline)]
pub use crate::Type;
use crate::{Empty, ToMut, ToRef};

/// The type of a plain value, or the dynamic type of an interface value. Nil has none.
///
/// ```
/// use goiface::{prelude::*, reflect};
///
/// assert_eq!(reflect::type_of(&any!(1)), reflect::type_of(&2));
/// ```
#[doc(alias = "TypeOf")]
pub fn type_of(value: &impl ToRef<dyn Empty>) -> Option<Type> {
    value.to_ref().dynamic_type()
}

/// Reads a plain value, or the one inside an interface value.
///
/// ```
/// use goiface::{prelude::*, reflect};
///
/// assert_eq!(reflect::value_of(&any!(vec![4, 5])).len(), Ok(2));
/// ```
#[doc(alias = "ValueOf")]
pub fn value_of(value: &impl ToRef<dyn Empty>) -> Value<'_> {
    Value::from(value.to_ref())
}

/// As [`value_of`], for setting: Go's `reflect.ValueOf(&x).Elem()`.
///
/// ```
/// let mut numbers = vec![4, 5];
/// goiface::reflect::value_of_mut(&mut numbers).index(1).unwrap().set(6).unwrap();
/// assert_eq!(numbers, [4, 6]);
/// ```
pub fn value_of_mut(value: &mut impl ToMut<dyn Empty>) -> ValueMut<'_> {
    ValueMut::from(value.to_mut())
}
