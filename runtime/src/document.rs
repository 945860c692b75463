//! What an [`Any`] holds after it has read a document, beside std's types.
//!
//! | In the document | In the `Any` |
//! |---|---|
//! | Null | Nil |
//! | A boolean, a float, a string, bytes | `bool`, `f64`, `String`, `Vec<u8>` |
//! | An integer | The first of `i64`, `u64`, `i128` and `u128` that holds it |
//! | A sequence | `Vec<Any>` |
//! | A map whose keys are all strings | `BTreeMap<String, Any>` |
//! | Any other map | `HashMap<Any, Any>`, which needs the feature `std` |
//! | TOML's date or time | [`Datetime`] |
//! | YAML's `!tag value` | [`Tagged`] |
//!
//! A [`SyncAny`](crate::SyncAny) holds the same, with `SyncAny` inside.

#![forbid(unsafe_code)]

use crate::{Any, Element, Implements, methods};
use alloc::string::String;
use core::fmt::{self, Display, Formatter};
use serde::ser::{Serialize, SerializeStruct, Serializer};

/// The struct and its one field, by which the crate toml passes a date.
pub(crate) const TOML_DATETIME: &str = "$__toml_private_Datetime";
pub(crate) const TOML_DATETIME_FIELD: &str = "$__toml_private_datetime";

/// A date, a time or both from TOML, as text. It is written as the crate toml writes its own.
///
/// ```
/// use goiface::{document::Datetime, prelude::*};
///
/// assert_eq!(any!(Datetime("2020-01-02".into())).to_string(), "2020-01-02");
/// ```
#[derive(Implements, Clone, PartialEq, Eq, Hash, Debug)]
pub struct Datetime(pub String);

impl Display for Datetime {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

impl Serialize for Datetime {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut datetime = serializer.serialize_struct(TOML_DATETIME, 1)?;
        datetime.serialize_field(TOML_DATETIME_FIELD, &self.0)?;
        datetime.end()
    }
}

/// A value with a YAML tag, as in `!Ref bucket`. Other formats write it as a map from `"!Ref"` to the value.
///
/// ```
/// use goiface::{document::Tagged, prelude::*};
///
/// assert_eq!(any!(Tagged { tag: "Ref".into(), value: any!("bucket") }).to_string(), "{Ref bucket}");
/// ```
#[derive(Implements, Clone, PartialEq, Eq, Hash, Debug)]
#[implements(std(Clone, PartialEq, Hash, Debug, Serialize))]
pub struct Tagged<V: Element = Any> {
    /// The tag, without its `!`.
    pub tag: String,
    /// What it stands before.
    pub value: V,
}

#[methods]
impl<V: Element> Tagged<V> {}

impl<V: Element + Serialize> Serialize for Tagged<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // serde_yaml takes a sole key for a tag if it is formatted, and starts with `!`.
        serializer.collect_map([(format_args!("!{}", self.tag), &self.value)])
    }
}
