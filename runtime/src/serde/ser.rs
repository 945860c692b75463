//! Writes an interface value: each part by its own `Serialize`, or else by its structure.

use crate::fmt::order;
use crate::pointer::visit::MAX_DEPTH;
use crate::reflect::serializing::NoImpl;
use crate::reflect::{self, Kind, ReflectError, Value};
use crate::{Iface, Interface, Type};
use alloc::vec::Vec;
use core::fmt::Display;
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

/// Writes an integer at its own width. Many text formats have no 128 bits, so there it narrows if it can.
macro_rules! integer_writer {
    (
        $name:ident($wide:ty): $($size:literal $ty:ty => $write:ident),*;
        $narrow:ty => $narrowly:ident, $widely:ident
    ) => {
        fn $name<S: Serializer>(number: $wide, size: usize, serializer: S) -> Written<S> {
            let narrows = size == 8 || serializer.is_human_readable();
            match (size, <$narrow>::try_from(number)) {
                $(($size, _) => serializer.$write(number as $ty),)*
                (_, Ok(narrow)) if narrows => serializer.$narrowly(narrow),
                _ => serializer.$widely(number),
            }
        }
    };
}
integer_writer! {
    signed(i128): 1 i8 => serialize_i8, 2 i16 => serialize_i16, 4 i32 => serialize_i32;
    i64 => serialize_i64, serialize_i128
}
integer_writer! {
    unsigned(u128): 1 u8 => serialize_u8, 2 u16 => serialize_u16, 4 u32 => serialize_u32;
    u64 => serialize_u64, serialize_u128
}

fn tuple<S: Serializer>(parts: &[Nested<'_>], serializer: S) -> Written<S> {
    let mut tuple = serializer.serialize_tuple(parts.len())?;
    parts.iter().try_for_each(|part| tuple.serialize_element(part))?;
    tuple.end()
}

impl<'a> Nested<'a> {
    fn part(self, value: Value<'a>) -> Self {
        Self { value, depth: self.depth + 1 }
    }

    fn refuse<E: Error>(self, advice: impl Display) -> E {
        let name = self.value.ty().map(|ty| ty.name()).unwrap_or_default();
        E::custom(format_args!("cannot serialise {name} through an interface value; {advice}"))
    }

    fn scalar<S: Serializer>(self, serializer: S) -> Result<Written<S>, ReflectError> {
        let (value, size) = (self.value, self.value.ty().map_or(0, Type::size));
        Ok(match value.kind() {
            Kind::Invalid => serializer.serialize_unit(),
            Kind::Bool => serializer.serialize_bool(value.as_bool()?),
            Kind::Char => serializer.serialize_char(value.as_char()?),
            Kind::Int => signed(value.as_int()?, size, serializer),
            Kind::Uint => unsigned(value.as_uint()?, size, serializer),
            Kind::Float if size == 4 => serializer.serialize_f32(value.as_float()? as f32),
            Kind::Float => serializer.serialize_f64(value.as_float()?),
            Kind::String => serializer.serialize_str(value.as_str()?),
            _ => Err(self.refuse("assert it first")),
        })
    }

    fn parts(self, parts: impl Iterator<Item = Value<'a>>) -> Vec<Self> {
        parts.map(|part| self.part(part)).collect()
    }

    fn map<S: Serializer>(self, serializer: S) -> Result<Written<S>, ReflectError> {
        let mut entries = self.value.entries()?;
        if self.value.is_set() {
            return Ok(serializer.collect_seq(self.parts(entries.into_iter().map(|(key, _)| key))));
        }
        // So that a document with such keys is written alike each time.
        if self.value.has_interface_keys() {
            order::sort(&mut entries);
        }
        Ok(serializer.collect_map(entries.into_iter().map(|(key, value)| (self.part(key), self.part(value)))))
    }

    fn structure<S: Serializer>(self, serializer: S) -> Result<Written<S>, ReflectError> {
        let value = self.value;
        // One newtype at a time, since the one inside may have an impl.
        if value.is_newtype() {
            return Ok(Self { value: value.field(0)?, ..self }.serialize(serializer));
        }
        Ok(match value.kind() {
            Kind::Sequence if value.is_array() => tuple(&self.parts(value.items()?), serializer),
            Kind::Sequence => serializer.collect_seq(self.parts(value.items()?)),
            Kind::Map => self.map(serializer)?,
            Kind::Struct if value.is_std() => {
                tuple(&self.parts(value.fields()?.map(|(_, it)| it)), serializer)
            }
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
            Kind::Pointer | Kind::Option if value.is_nil()? => serializer.serialize_none(),
            // Each target is let go of before the next, so that two writers do not wait for each other.
            Kind::Pointer if value.cell_address().is_some() => value.open_cells(|pointer| {
                pointer
                    .elem()
                    .map(|value| serializer.serialize_some(&Nested { value, depth: self.depth + 1 }))
            })?,
            Kind::Option => serializer.serialize_some(&self.part(value.elem()?)),
            Kind::Pointer | Kind::Cell => self.part(value.elem()?).serialize(serializer),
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
            Err((NoImpl::Absent, serializer)) => {
                self.structure(serializer).map_err(|error| self.refuse(error))?
            }
            Err((NoImpl::Undeclared, _)) => {
                Err(self.refuse("declare its impl with `#[implements(std(Serialize))]`"))
            }
            Err((NoImpl::Hidden, _)) => {
                Err(self.refuse("store it with `any!`, where all of the value is known to be `Serialize`"))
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
