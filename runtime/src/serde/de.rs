//! Reads a document into an `Any`.

use crate::document::{Datetime, TOML_DATETIME, TOML_DATETIME_FIELD, Tagged};
use crate::pointer::visit::MAX_DEPTH;
use crate::{Any, SyncAny};
use alloc::collections::BTreeMap;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::type_name;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use serde::de::{
    Deserialize, DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess, VariantAccess,
    Visitor,
};

/// The key under which serde_json's feature `arbitrary_precision` passes a number's text.
const JSON_NUMBER: &str = "$serde_json::private::Number";

/// Reads one value, which lies inside this many others.
struct Reader<V>(usize, PhantomData<V>);

impl<V> Reader<V> {
    fn inner(&self) -> Self {
        Self(self.0 + 1, PhantomData)
    }
}

impl<'de, V> DeserializeSeed<'de> for Reader<V>
where
    Self: Visitor<'de, Value = V>,
{
    type Value = V;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<V, D::Error> {
        if self.0 > MAX_DEPTH {
            return Err(Error::custom(format_args!("the document is nested more than {MAX_DEPTH} deep")));
        }
        // This one passes a date as a string unless it is asked for a date, and all else as it is.
        if type_name::<D>() == "toml::value::Value" {
            return deserializer.deserialize_struct(TOML_DATETIME, &[TOML_DATETIME_FIELD], self);
        }
        deserializer.deserialize_any(self)
    }
}

fn integer(number: i128) -> SyncAny {
    let signed = i64::try_from(number).map(SyncAny::from);
    let unsigned = |_| u64::try_from(number).map(SyncAny::from);
    signed.or_else(unsigned).unwrap_or_else(|_| number.into())
}

fn unsigned(number: u128) -> SyncAny {
    i128::try_from(number).map_or_else(|_| number.into(), integer)
}

fn number_from_text<E: Error>(text: &str) -> Result<SyncAny, E> {
    if let Ok(number) = text.parse() {
        return Ok(integer(number));
    }
    if let Ok(large) = text.parse::<u128>() {
        return Ok(large.into());
    }
    match text.parse::<f64>() {
        Ok(float) if float.is_finite() && text.contains(['.', 'e', 'E']) => Ok(float.into()),
        _ => Err(E::custom(format_args!("the number {text} is too large"))),
    }
}

/// The value that a format passes as a map from one private key to a text.
fn disguised<E: Error>(key: &str, text: &str) -> Option<Result<SyncAny, E>> {
    match key {
        JSON_NUMBER if text.parse::<f64>().is_ok() => Some(number_from_text(text)),
        TOML_DATETIME_FIELD => Some(Ok(Datetime(text.into()).into())),
        _ => None,
    }
}

/// Only the containers differ between the two types.
macro_rules! deserialize {
    ($($any:ty),*) => { $(
        impl Reader<$any> {
            /// Some formats give the name of a field as bytes.
            fn name(key: &$any) -> Option<&str> {
                let from_bytes = || str::from_utf8(key.assert::<Vec<u8>>().ok()?).ok();
                key.assert::<String>().ok().map(String::as_str).or_else(from_bytes)
            }

            /// The key has a `name`.
            fn into_name(key: $any) -> String {
                let from_bytes = |key: $any| Self::name(&key).unwrap_or_default().into();
                key.assert_into::<String>().unwrap_or_else(|error| from_bytes(error.into_inner()))
            }

            fn map<E: Error>(entries: Vec<($any, $any)>) -> Result<$any, E> {
                if let [(key, value)] = &entries[..]
                    && let (Some(key), Ok(text)) = (Self::name(key), value.assert::<String>())
                    && let Some(value) = disguised(key, text)
                {
                    return value.map(SyncAny::upcast);
                }
                if entries.iter().any(|(key, _)| Self::name(key).is_none()) {
                    return Self::map_of_any(entries);
                }
                let named = entries.into_iter().map(|(key, value)| (Self::into_name(key), value));
                Ok(named.collect::<BTreeMap<_, _>>().into())
            }

            #[cfg(feature = "std")]
            fn map_of_any<E: Error>(entries: Vec<($any, $any)>) -> Result<$any, E> {
                if entries.iter().any(|(key, _)| holds_hash_map(crate::reflect::value_of(key))) {
                    return Err(E::custom("a key holds a map whose own keys are not all strings"));
                }
                Ok(std::collections::HashMap::<$any, $any>::from_iter(entries).into())
            }

            #[cfg(not(feature = "std"))]
            fn map_of_any<E: Error>(_: Vec<($any, $any)>) -> Result<$any, E> {
                Err(E::custom("a key that is no string needs goiface's feature `std`"))
            }
        }

        impl<'de> Visitor<'de> for Reader<$any> {
            type Value = $any;

            fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_str("nil, a bool, a number, a string, a sequence or a map")
            }

            deserialize! { @visit
                visit_unit() => <$any>::nil();
                visit_none() => <$any>::nil();
                visit_bool(value: bool) => value.into();
                visit_i64(value: i64) => value.into();
                visit_u64(value: u64) => unsigned(value.into()).upcast();
                visit_i128(value: i128) => integer(value).upcast();
                visit_u128(value: u128) => unsigned(value).upcast();
                visit_f64(value: f64) => value.into();
                visit_str(value: &str) => value.to_string().into();
                visit_string(value: String) => value.into();
                visit_bytes(value: &[u8]) => value.to_vec().into();
            }

            fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<$any, D::Error> {
                self.inner().deserialize(deserializer)
            }

            fn visit_newtype_struct<D: Deserializer<'de>>(self, deserializer: D) -> Result<$any, D::Error> {
                self.inner().deserialize(deserializer)
            }

            fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<$any, A::Error> {
                let items = core::iter::from_fn(|| access.next_element_seed(self.inner()).transpose());
                items.collect::<Result<Vec<_>, _>>().map(<$any>::from)
            }

            fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<$any, A::Error> {
                let next = || access.next_entry_seed(self.inner(), self.inner()).transpose();
                Self::map(core::iter::from_fn(next).collect::<Result<_, _>>()?)
            }

            fn visit_enum<A: EnumAccess<'de>>(self, access: A) -> Result<$any, A::Error> {
                let (tag, content) = access.variant()?;
                Ok(Tagged { tag, value: content.newtype_variant_seed(self.inner())? }.into())
            }
        }

        /// Gives the types that [`document`](crate::document) lists. A depth above 128 is an error.
        impl<'de> Deserialize<'de> for $any {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Reader::<Self>(0, PhantomData).deserialize(deserializer)
            }
        }
    )* };
    (@visit $($method:ident($($value:ident: $ty:ty)?) => $result:expr;)*) => { $(
        fn $method<E: Error>(self $(, $value: $ty)?) -> Result<Self::Value, E> {
            Ok($result)
        }
    )* };
}
deserialize!(Any, SyncAny);

/// Whether hashing it would panic. `try_hash` cannot tell, since `Tagged` has an impl of its own.
#[cfg(feature = "std")]
fn holds_hash_map(value: crate::reflect::Value<'_>) -> bool {
    use crate::reflect::Kind;
    match value.kind() {
        Kind::Interface => value.elem().is_ok_and(holds_hash_map),
        Kind::Sequence => value.items().is_ok_and(|mut items| items.any(holds_hash_map)),
        Kind::Struct => value.fields().is_ok_and(|mut fields| fields.any(|(_, it)| holds_hash_map(it))),
        Kind::Map if value.has_interface_keys() => true,
        Kind::Map => value.entries().is_ok_and(|all| all.into_iter().any(|(_, it)| holds_hash_map(it))),
        _ => false,
    }
}
