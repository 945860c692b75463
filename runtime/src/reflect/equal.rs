//! Deep equality, without recursion.

use super::error::{Cause, Outcome, ReflectError};
use super::{Kind, Value, value_of};
use crate::descriptor::structure::{Busy, Structure};
use crate::{Empty, ToRef, Type, pointer};
use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use core::any::TypeId;

/// Compares two values by their structure, private fields and the targets of pointers included.
///
/// It needs no `PartialEq`, except on an opaque part or the struct that holds it: a part that
/// neither can compare equals only itself. Values of
/// two types are unequal, and so is NaN to itself. Cycles and any depth are safe.
///
/// # Panics
/// If it must read the target of a [`Ptr`](crate::Ptr) that is borrowed mutably, or of a `SyncPtr` that this
/// thread has locked.
///
/// ```
/// use goiface::{prelude::*, reflect::deep_equal};
/// use std::rc::Rc;
///
/// let (a, b) = (any!(Rc::new(vec![1])), any!(Rc::new(vec![1])));
/// assert!(a != b && deep_equal(&a, &b));
/// ```
#[doc(alias = "DeepEqual")]
pub fn deep_equal(left: &impl ToRef<dyn Empty>, right: &impl ToRef<dyn Empty>) -> bool {
    /// A walk that stands in another thread's way lets go of its locks and starts again.
    const ATTEMPTS: u32 = 200;
    let gave_way = |outcome: &Outcome<bool>| {
        matches!(outcome, Err(ReflectError { cause: Cause::BusyPointer(_, Busy::Deadlock), .. }))
    };
    let mut outcome = compare(value_of(left), value_of(right));
    for attempt in 1..ATTEMPTS {
        if !gave_way(&outcome) {
            break;
        }
        pointer::back_off(attempt);
        outcome = compare(value_of(left), value_of(right));
    }
    match outcome {
        Err(ReflectError { cause: Cause::BusyPointer(ty, busy), .. }) => {
            panic!("deep_equal called on a {ty} {busy}")
        }
        outcome => outcome == Ok(true),
    }
}

fn compare(left: Value<'_>, right: Value<'_>) -> Outcome<bool> {
    walk(left, right, |_| false)
}

/// As `compare`, but a part that cannot be compared is an error, unless another part differs.
pub(super) fn decide(left: Value<'_>, right: Value<'_>) -> Outcome<bool> {
    let mut blind = None;
    let equal = walk(left, right, |ty| {
        blind.get_or_insert(ty);
        true
    })?;
    blind.filter(|_| equal).map_or(Ok(equal), |ty| Err(Cause::Uncomparable(ty).into()))
}

/// `if_blind` gives the verdict on two values that cannot be compared.
fn walk(left: Value<'_>, right: Value<'_>, mut if_blind: impl FnMut(Type) -> bool) -> Outcome<bool> {
    left.open_cells(|left| {
        right.open_cells(|right| {
            let mut comparison = Comparison { pending: alloc::vec![(left, right)], seen: BTreeSet::new() };
            while let Some((left, right)) = comparison.pending.pop() {
                let equal = match comparison.step(left, right) {
                    Err(ReflectError { cause: Cause::Uncomparable(ty), .. }) => if_blind(ty),
                    outcome => outcome?,
                };
                if !equal {
                    return Ok(false);
                }
            }
            Ok(true)
        })
    })
}

struct Comparison<'a> {
    pending: Vec<(Value<'a>, Value<'a>)>,
    /// Pairs of containers that are equal unless something in `pending` is not.
    seen: BTreeSet<(usize, usize, TypeId)>,
}

impl<'a> Comparison<'a> {
    /// Compares the values themselves, and leaves their parts for later.
    fn step(&mut self, left: Value<'a>, right: Value<'a>) -> Outcome<bool> {
        let Some(ty) = left.ty().filter(|ty| right.ty() == Some(*ty)) else {
            return Ok(left.ty() == right.ty());
        };
        let [left, right] = described_alike(left, right).map(Value::underlying);
        let kind = left.kind();
        let may_recur = matches!(
            kind,
            Kind::Sequence | Kind::Map | Kind::Pointer | Kind::Option | Kind::Cell | Kind::Interface
        );
        let [ours, theirs] = [left, right].map(Value::cell_address);
        if ours.is_some() && (ours == theirs || [ours, theirs].contains(&Some(0))) {
            return Ok(ours == theirs);
        }
        if may_recur && !self.seen.insert((left.address(), right.address(), ty.id())) {
            return Ok(true);
        }
        self.compare_as(kind, left, right)
    }

    fn compare_as(&mut self, kind: Kind, left: Value<'a>, right: Value<'a>) -> Outcome<bool> {
        match kind {
            Kind::Invalid => {}
            Kind::Bool => return Ok(left.as_bool()? == right.as_bool()?),
            Kind::Char => return Ok(left.as_char()? == right.as_char()?),
            Kind::Int => return Ok(left.as_int()? == right.as_int()?),
            Kind::Uint => return Ok(left.as_uint()? == right.as_uint()?),
            Kind::Float => return Ok(left.as_float()? == right.as_float()?),
            Kind::String => return Ok(left.as_str()? == right.as_str()?),
            Kind::Opaque => return opaque_equal(left, right),
            Kind::Enum if left.variant()?.index() != right.variant()?.index() => return Ok(false),
            // A field of an unbounded parameter is opaque, but the type's own `==` can compare it.
            Kind::Struct | Kind::Enum
                if !is_blind(left)
                    && left.fields()?.any(|(_, field)| field.kind() == Kind::Opaque && is_blind(field)) =>
            {
                return opaque_equal(left, right);
            }
            Kind::Struct | Kind::Enum => self
                .pending
                .extend(left.fields()?.zip(right.fields()?).map(|(left, right)| (left.1, right.1))),
            Kind::Sequence | Kind::Map if left.len()? != right.len()? => return Ok(false),
            Kind::Sequence => self.pending.extend(left.items()?.zip(right.items()?)),
            Kind::Map => {
                for (key, value) in left.entries()? {
                    let Some(other) = key.place.and_then(|key| right.lookup(key)) else { return Ok(false) };
                    self.pending.push((value, other));
                }
            }
            Kind::Pointer | Kind::Option | Kind::Cell | Kind::Interface => {
                let (left, right) = (left.elem()?, right.elem()?);
                // As in Go, a pointer equals itself even if it leads to a NaN.
                if kind != Kind::Pointer || left.address() != right.address() {
                    self.pending.push((left, right));
                }
            }
        }
        Ok(true)
    }
}

/// One of two descriptors of a type may be opaque. The one that knows more serves both.
fn described_alike<'a>(left: Value<'a>, right: Value<'a>) -> [Value<'a>; 2] {
    let is_opaque = left.place.is_some_and(|it| matches!(it.descriptor().structure, Structure::Opaque));
    let best = if is_opaque && is_blind(left) { right.place } else { left.place };
    [left, right].map(|value| {
        let place = value.place.zip(best).map(|(place, best)| place.described_as(best));
        Value { place, ..value }
    })
}

/// Whether the value has no `PartialEq` that can be called.
fn is_blind(value: Value<'_>) -> bool {
    value.place.is_none_or(|place| place.capabilities().eq.is_none())
}

/// Both are of one type.
fn opaque_equal(left: Value<'_>, right: Value<'_>) -> Outcome<bool> {
    let equal = left.place.zip(right.place).and_then(|(left, right)| left.equals(right));
    match (equal, left.ty()) {
        (Some(equal), _) => Ok(equal == Ok(true)),
        (None, Some(ty)) if left.address() != right.address() => Err(Cause::Uncomparable(ty).into()),
        (None, _) => Ok(true),
    }
}
