//! Reads a document into an `Any`.

use crate::{Any, Iface, SyncAny};
use alloc::collections::BTreeMap;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

/// The key under which serde_json's feature `arbitrary_precision` passes a number's text.
const JSON_NUMBER: &str = "$serde_json::private::Number";

struct AnyVisitor<V>(PhantomData<V>);

macro_rules! deserialize {
    ($($any:ty),*) => { $(
        impl AnyVisitor<$any> {
            fn integer(number: i128) -> $any {
                let signed = i64::try_from(number).map(<$any>::from);
                let unsigned = |_| u64::try_from(number).map(<$any>::from);
                signed.or_else(unsigned).unwrap_or_else(|_| number.into())
            }

            fn number_from_text<E: de::Error>(text: &str) -> Result<$any, E> {
                if let Ok(integer) = text.parse() {
                    return Ok(Self::integer(integer));
                }
                if let Ok(large) = text.parse::<u128>() {
                    return Ok(large.into());
                }
                match text.parse::<f64>() {
                    Ok(float) if float.is_finite() && text.contains(['.', 'e', 'E']) => Ok(float.into()),
                    _ => Err(E::custom(format_args!("the number {text} is too large"))),
                }
            }
        }

        impl<'de> Visitor<'de> for AnyVisitor<$any> {
            type Value = $any;

            fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_str("nil, a bool, a number, a string, a sequence or a map")
            }

            deserialize! { @visit
                visit_unit() => Iface::nil();
                visit_none() => Iface::nil();
                visit_bool(value: bool) => value.into();
                visit_i64(value: i64) => value.into();
                visit_u64(value: u64) => Self::integer(value.into());
                visit_i128(value: i128) => Self::integer(value);
                visit_u128(value: u128) => i128::try_from(value).map_or_else(|_| value.into(), Self::integer);
                visit_f64(value: f64) => value.into();
                visit_str(value: &str) => value.to_string().into();
                visit_string(value: String) => value.into();
                visit_bytes(value: &[u8]) => value.to_vec().into();
            }

            fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<$any, D::Error> {
                deserializer.deserialize_any(self)
            }

            fn visit_newtype_struct<D: Deserializer<'de>>(self, deserializer: D) -> Result<$any, D::Error> {
                deserializer.deserialize_any(self)
            }

            fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<$any, A::Error> {
                let items = core::iter::from_fn(|| access.next_element::<$any>().transpose());
                items.collect::<Result<Vec<_>, _>>().map(<$any>::from)
            }

            fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<$any, A::Error> {
                let entries = core::iter::from_fn(|| access.next_entry::<String, $any>().transpose());
                let map = entries.collect::<Result<BTreeMap<_, _>, _>>()?;
                match map.get(JSON_NUMBER).and_then(|text| text.assert::<String>().ok()) {
                    Some(text) if map.len() == 1 => Self::number_from_text(text),
                    _ => Ok(map.into()),
                }
            }
        }

        /// Gives nil, `bool`, `f64`, `String`, `Vec<Self>`, `BTreeMap<String, Self>`, `Vec<u8>` for
        /// bytes, and for an integer the first of `i64`, `u64`, `i128` and `u128` that holds it.
        impl<'de> Deserialize<'de> for $any {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_any(AnyVisitor::<Self>(PhantomData))
            }
        }
    )* };
    (@visit $($method:ident($($value:ident: $ty:ty)?) => $result:expr;)*) => { $(
        fn $method<E: de::Error>(self $(, $value: $ty)?) -> Result<Self::Value, E> {
            Ok($result)
        }
    )* };
}
deserialize!(Any, SyncAny);
