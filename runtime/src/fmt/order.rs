//! The order in which the keys of a map are written.

use crate::reflect::{Kind, ReflectError, Value};
use alloc::string::{String, ToString};
use alloc::vec::Vec;

/// Keys that agree in this many parts keep the map's own order.
const MAX_PARTS: usize = 256;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Part<'a> {
    /// Nil, and the end of a sequence.
    Nothing,
    NotANumber,
    Signed(i128),
    Unsigned(u128),
    Text(&'a str),
    Printed(String),
}

fn float_part(number: f64) -> Part<'static> {
    let magnitude = i128::from(number.abs().to_bits());
    if number.is_nan() {
        Part::NotANumber
    } else {
        Part::Signed(if number < 0.0 { -magnitude } else { magnitude })
    }
}

/// The part that the value itself adds. Those inside it go on `pending`, the first one last.
fn part<'a>(value: Value<'a>, pending: &mut Vec<Option<Value<'a>>>) -> Result<Part<'a>, ReflectError> {
    let value = value.underlying();
    let mut inside =
        |parts: Vec<Value<'a>>| pending.extend([None].into_iter().chain(parts.into_iter().rev().map(Some)));
    Ok(match value.kind() {
        Kind::Invalid => Part::Nothing,
        Kind::Bool => Part::Unsigned(value.as_bool()?.into()),
        Kind::Char => Part::Unsigned(value.as_char()?.into()),
        Kind::Int => Part::Signed(value.as_int()?),
        Kind::Uint => Part::Unsigned(value.as_uint()?),
        Kind::Float => float_part(value.as_float()?),
        Kind::String => Part::Text(value.as_str()?),
        Kind::Pointer if value.is_counted_pointer() || value.cell_address().is_some() => {
            Part::Unsigned(value.target_address() as u128)
        }
        Kind::Struct | Kind::Enum => {
            inside(value.fields()?.map(|(_, field)| field).collect());
            Part::Unsigned(value.variant().map_or(0, |variant| variant.index() as u128))
        }
        Kind::Sequence => {
            inside(value.items()?.take(MAX_PARTS).collect());
            Part::Unsigned(0)
        }
        Kind::Pointer | Kind::Option | Kind::Cell | Kind::Interface => {
            inside(alloc::vec![value.elem()?]);
            value.elem()?.ty().map_or(Part::Nothing, |ty| Part::Printed(ty.name()))
        }
        Kind::Map => Part::Unsigned(value.len()? as u128),
        Kind::Opaque => Part::Printed(value.to_string()),
    })
}

fn sort_key(key: Value<'_>) -> Vec<Part<'_>> {
    let (mut parts, mut pending) = (Vec::new(), alloc::vec![Some(key)]);
    while let Some(next) = pending.pop().filter(|_| parts.len() < MAX_PARTS) {
        parts.push(next.and_then(|value| part(value, &mut pending).ok()).unwrap_or(Part::Nothing));
    }
    parts
}

/// As in Go, except that the types inside interface values go by name.
pub(crate) fn sort(entries: &mut [(Value<'_>, Value<'_>)]) {
    entries.sort_by_cached_key(|(key, _)| sort_key(*key));
}
