//! Writes an interface value: each part by its own `Serialize`, or else by its structure.

use crate::pointer::visit::MAX_DEPTH;
use crate::reflect::serializing::NoImpl;
use crate::reflect::{self, Kind, ReflectError, Value};
use crate::{Iface, Interface};
use alloc::vec::Vec;
use serde::ser::{Error, Serialize, SerializeTuple, Serializer};

/// Serialising recurses, so a cycle must end in an error before the stack does.
pub(super) fn too_deep<E: Error>() -> E {
    E::custom(format_args!("the value is cyclic, or nested more than {MAX_DEPTH} deep"))
}

/// Carries the depth through a type's own `Serialize`, to the interface values inside it.
#[cfg(feature = "std")]
mod outer_depth {
    use core::cell::Cell;

    std::thread_local!(static DEPTH: Cell<usize> = const { Cell::new(0) });

    struct Restore(usize);
    impl Drop for Restore {
        fn drop(&mut self) {
            DEPTH.set(self.0);
        }
    }

    pub fn get() -> usize {
        DEPTH.get()
    }

    pub fn with<R>(depth: usize, write: impl FnOnce() -> R) -> R {
        let _restore = Restore(DEPTH.replace(depth));
        write()
    }
}

#[cfg(not(feature = "std"))]
mod outer_depth {
    pub fn get() -> usize {
        0
    }

    pub fn with<R>(_: usize, write: impl FnOnce() -> R) -> R {
        write()
    }
}

#[derive(Clone, Copy)]
struct Nested<'a> {
    value: Value<'a>,
    depth: usize,
}

type Written<S> = Result<<S as Serializer>::Ok, <S as Serializer>::Error>;

impl<'a> Nested<'a> {
    fn part(self, value: Value<'a>) -> Self {
        Self { value, depth: self.depth + 1 }
    }

    fn refuse<E: Error>(self, advice: &str) -> E {
        let name = self.value.ty().map(|ty| ty.name()).unwrap_or_default();
        E::custom(format_args!("cannot serialise {name} through an interface value; {advice}"))
    }

    fn scalar<S: Serializer>(self, serializer: S) -> Result<Written<S>, ReflectError> {
        let value = self.value;
        Ok(match value.kind() {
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
            _ => Err(self.refuse("assert it first")),
        })
    }

    fn tuple<S: Serializer>(self, serializer: S) -> Result<Written<S>, ReflectError> {
        let parts: Vec<_> = self.value.fields()?.map(|(_, part)| self.part(part)).collect();
        Ok(serializer.serialize_tuple(parts.len()).and_then(|mut tuple| {
            parts.iter().try_for_each(|part| tuple.serialize_element(part))?;
            tuple.end()
        }))
    }

    fn structure<S: Serializer>(self, serializer: S) -> Result<Written<S>, ReflectError> {
        let value = self.value;
        // One newtype at a time, since the one inside may have an impl.
        if value.is_newtype() {
            return Ok(Self { value: value.field(0)?, ..self }.serialize(serializer));
        }
        Ok(match value.kind() {
            Kind::Sequence => {
                let items = (0..value.len()?).map(|index| value.index(index).map(|item| self.part(item)));
                serializer.collect_seq(items.collect::<Result<Vec<_>, _>>()?)
            }
            Kind::Map if value.is_set() => {
                serializer.collect_seq(value.entries()?.into_iter().map(|(key, _)| self.part(key)))
            }
            Kind::Map => {
                let entries = value.entries()?.into_iter();
                serializer.collect_map(entries.map(|(key, value)| (self.part(key), self.part(value))))
            }
            Kind::Struct if value.is_std() => self.tuple(serializer)?,
            Kind::Enum if value.is_std() => {
                let (variant, content) = (value.variant()?, self.part(value.field(0)?));
                serializer.serialize_newtype_variant(
                    "Result",
                    variant.index() as u32,
                    variant.name(),
                    &content,
                )
            }
            // Not a level of the document, so it counts only if it leads to another such step.
            Kind::Interface => {
                let content = value.elem()?;
                Self { value: content, depth: self.depth + usize::from(content.kind() == Kind::Interface) }
                    .serialize(serializer)
            }
            Kind::Pointer if value.is_nil_pointer() => serializer.serialize_none(),
            // Each target is let go of before the next, so that two writers do not wait for each other.
            Kind::Pointer if value.cell_address().is_some() => value.open_cells(|pointer| {
                pointer
                    .elem()
                    .map(|value| serializer.serialize_some(&Nested { value, depth: self.depth + 1 }))
            })?,
            Kind::Pointer | Kind::Option | Kind::Cell => self.part(value.elem()?).serialize(serializer),
            _ => self.scalar(serializer)?,
        })
    }
}

impl Serialize for Nested<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Written<S> {
        if self.depth > MAX_DEPTH {
            return Err(too_deep());
        }
        match outer_depth::with(self.depth + 1, || self.value.serialize_by_own_impl(serializer)) {
            Ok(written) => written,
            Err((NoImpl::Absent, serializer)) => self.structure(serializer).map_err(Error::custom)?,
            Err((NoImpl::Undeclared, _)) => {
                Err(self.refuse("declare its impl with `#[implements(std(Serialize))]`"))
            }
            Err((NoImpl::Misaligned, _)) => Err(self.refuse("it is misaligned in a packed struct")),
        }
    }
}

/// Writes each part by its own `Serialize`, which a generic type must declare. Nil is unit, std's
/// containers go through their elements, and a newtype with no impl is written as its field. Any other
/// type is an error, and so is a depth above 128.
impl<I: ?Sized + Interface> Serialize for Iface<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Written<S> {
        reflect::value_of(self)
            .open_cells(|value| Nested { value, depth: outer_depth::get() }.serialize(serializer))
    }
}
