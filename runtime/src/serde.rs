//! `Any` in any self-describing format.

#![forbid(unsafe_code)]

use crate::reflect::{Kind, ReflectError, Value};
use crate::{Any, Iface, Interface, SyncAny};
use alloc::collections::BTreeMap;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde::ser::{self, Serialize, SerializeMap, SerializeSeq, Serializer};

/// Serialising recurses, so a cycle must end in an error before the stack does.
const MAX_DEPTH: usize = 128;

/// The key under which serde_json's feature `arbitrary_precision` passes a number's text.
const JSON_NUMBER: &str = "$serde_json::private::Number";

struct AnyVisitor<V>(PhantomData<V>);

macro_rules! deserialize {
    ($($any:ty),*) => { $(
        impl AnyVisitor<$any> {
            fn integer(number: i128) -> $any {
                let narrow = i64::try_from(number).map(<$any>::from).or_else(|_| u64::try_from(number).map(<$any>::from));
                narrow.unwrap_or_else(|_| number.into())
            }

            fn number_from_text<E: de::Error>(text: &str) -> Result<$any, E> {
                let integer = text.parse().map(Self::integer).or_else(|_| text.parse::<u128>().map(<$any>::from));
                let is_whole = !text.contains(['.', 'e', 'E']);
                let float = || text.parse::<f64>().ok().filter(|float| !is_whole && float.is_finite()).map(<$any>::from);
                integer.ok().or_else(float).ok_or_else(|| E::custom(format_args!("the number {text} is too large")))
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

struct Nested<'a> {
    value: Value<'a>,
    depth: usize,
}

impl Nested<'_> {
    fn write<S: Serializer>(&self, serializer: S) -> Result<Result<S::Ok, S::Error>, ReflectError> {
        let (value, depth) = (self.value, self.depth + 1);
        let refuse = |why: fmt::Arguments<'_>| Err(ser::Error::custom(why));
        Ok(match value.kind() {
            _ if self.depth > MAX_DEPTH => {
                refuse(format_args!("the value is cyclic, or nested more than {MAX_DEPTH} deep"))
            }
            Kind::Invalid => serializer.serialize_unit(),
            Kind::Bool => serializer.serialize_bool(value.as_bool()?),
            Kind::Char => serializer.serialize_char(value.as_char()?),
            Kind::Int => match (i64::try_from(value.as_int()?), value.as_int()?) {
                (Ok(narrow), _) => serializer.serialize_i64(narrow),
                (_, wide) => serializer.serialize_i128(wide),
            },
            Kind::Uint => match (u64::try_from(value.as_uint()?), value.as_uint()?) {
                (Ok(narrow), _) => serializer.serialize_u64(narrow),
                (_, wide) => serializer.serialize_u128(wide),
            },
            Kind::Float if value.ty().is_some_and(|ty| ty.size() == 4) => {
                serializer.serialize_f32(value.as_float()? as f32)
            }
            Kind::Float => serializer.serialize_f64(value.as_float()?),
            Kind::String => serializer.serialize_str(value.as_str()?),
            Kind::Sequence => {
                let items =
                    (0..value.len()?).map(|index| value.index(index)).collect::<Result<Vec<_>, _>>()?;
                serializer.serialize_seq(Some(items.len())).and_then(|mut sequence| {
                    items
                        .into_iter()
                        .try_for_each(|value| sequence.serialize_element(&Nested { value, depth }))?;
                    sequence.end()
                })
            }
            Kind::Map => {
                let entries = value.entries()?;
                serializer.serialize_map(Some(entries.len())).and_then(|mut map| {
                    for (key, value) in entries {
                        map.serialize_entry(&Nested { value: key, depth }, &Nested { value, depth })?;
                    }
                    map.end()
                })
            }
            // Not a level of the document, so it counts only if it leads to another such step.
            Kind::Interface => Nested {
                value: value.elem()?,
                depth: self.depth + usize::from(value.elem()?.kind() == Kind::Interface),
            }
            .serialize(serializer),
            Kind::Pointer | Kind::Option => Nested { value: value.elem()?, depth }.serialize(serializer),
            _ => refuse(format_args!(
                "cannot serialise {} through an interface value; assert it first",
                value.ty().map(|ty| ty.name()).unwrap_or_default()
            )),
        })
    }
}

impl Serialize for Nested<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.write(serializer).map_err(ser::Error::custom)?
    }
}

/// Writes nil, scalars, strings, and sequences, maps, options and pointers of those, up to 128
/// deep. A struct or an enum is an error, since its own `Serialize` is not known here.
impl<I: ?Sized + Interface> Serialize for Iface<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Nested { value: crate::reflect::value_of(self), depth: 0 }.serialize(serializer)
    }
}
