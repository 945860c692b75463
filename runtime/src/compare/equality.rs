//! When two stored values are equal, and how one hashes.
//!
//! Two values of one type may have different descriptors, since each records what was known where it
//! was stored. `==` must be symmetric all the same, and equal values must hash alike.

use crate::Type;
use crate::descriptor::Origin;
use crate::descriptor::capability::{Operation, Outcome};
use crate::descriptor::place::Place;
use crate::descriptor::structure::Structure;
use crate::itab::storage::{Storage, place};
use alloc::vec::Vec;
use core::hash::{Hash, Hasher};

/// Keeps all that is hashed.
struct Recording(Vec<u8>);

impl Hasher for Recording {
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    fn finish(&self) -> u64 {
        self.0.len() as u64
    }
}

fn hashed_bytes(value: Place<'_>) -> Option<Vec<u8>> {
    let mut recording = Recording(Vec::new());
    value.hash(&mut recording).ok().map(|()| recording.0)
}

/// One hashes a pointer's address, and the other, which could not see the pointer, its content.
#[cold]
fn hash_unlike(by_address: Place<'_>, by_content: Place<'_>) -> bool {
    hashed_bytes(by_address).is_some_and(|ours| hashed_bytes(by_content).is_some_and(|theirs| ours != theirs))
}

/// Both are of one type.
#[inline]
fn equal_in_type(left: Place<'_>, right: Place<'_>) -> Outcome<bool> {
    let knowledge = |it: Place<'_>| (it.capabilities().by_address, it.descriptor().origin != Origin::Opaque);
    let [best, other] = if knowledge(left) >= knowledge(right) { [left, right] } else { [right, left] };
    let equal = left.described_as(best).equals(right).or_else(|| left.described_as(other).equals(right));
    let equal = equal.unwrap_or(Err(Operation::Compare.unsupported(Type(left.descriptor()))))?;
    Ok(equal
        && (best.capabilities().by_address == other.capabilities().by_address || !hash_unlike(best, other)))
}

fn same_type(left: &impl Storage, right: &impl Storage) -> bool {
    left.itab().header().id == right.itab().header().id
}

#[inline]
pub(super) fn equal(left: &impl Storage, right: &impl Storage) -> Outcome<bool> {
    match (place(left), place(right)) {
        (Some(ours), Some(theirs)) if same_type(left, right) => equal_in_type(ours, theirs),
        (ours, theirs) => Ok(ours.is_none() && theirs.is_none()),
    }
}

/// As [`equal`], where `plain` was no interface value. If it is of another type, it stands for an
/// interface value that it points to, or for the content of a cell that is written once.
#[inline]
pub(super) fn equal_to_plain(value: &impl Storage, plain: &impl Storage) -> Outcome<bool> {
    match place(plain) {
        Some(outer) if !same_type(value, plain) => equal_behind(place(value), outer),
        _ => equal(value, plain),
    }
}

fn equal_behind(value: Option<Place<'_>>, mut outer: Place<'_>) -> Outcome<bool> {
    let compare = |inner| value.filter(|value| value.is_like(inner)).map(|value| equal_in_type(value, inner));
    loop {
        let is_cell = match outer.structure() {
            Structure::Pointer { .. } => false,
            Structure::Optional(to) if to.get_mut.is_none() => true,
            Structure::Interface(_) => {
                return outer.content().map_or(Some(Ok(value.is_none())), compare).unwrap_or(Ok(false));
            }
            _ => return Ok(false),
        };
        let Some(inner) = outer.content() else { return Ok(false) };
        if is_cell && let Some(outcome) = compare(inner) {
            return outcome;
        }
        outer = inner;
    }
}

pub(super) fn hash(value: &impl Storage, mut state: &mut dyn Hasher) -> Outcome<()> {
    value.itab().header().id.hash(&mut state);
    place(value).map_or(Ok(()), |value| value.hash(state))
}
