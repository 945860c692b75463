//! When two stored values are equal, and how one hashes.
//!
//! Two values of one type may have different descriptors, since each records what was known where it
//! was stored. `==` must be symmetric all the same, and equal values must hash alike.

use crate::Type;
use crate::descriptor::capability::{Operation, Outcome};
use crate::descriptor::structure::Structure;
use crate::descriptor::{Descriptor, Origin};
use crate::itab::storage::{Access, Borrowed};
use alloc::vec::Vec;
use core::hash::{Hash, Hasher};

/// A live value of the descriptor's type, which is `'static` (invariant 1).
#[derive(Clone, Copy)]
struct Operand {
    descriptor: &'static Descriptor,
    data: *const (),
}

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

impl Operand {
    fn of(value: Borrowed) -> Option<Self> {
        value.itab().descriptor().map(|descriptor| Self { descriptor, data: value.data() })
    }

    fn hash(self, state: &mut dyn Hasher) -> Outcome<()> {
        let hash =
            self.descriptor.capabilities.hash.ok_or(Operation::Hash.unsupported(Type(self.descriptor)))?;
        // SAFETY: the value is of the function's type.
        unsafe { (hash.one)(self.data, state) }
    }

    fn hashed_bytes(self) -> Option<Vec<u8>> {
        let mut recording = Recording(Vec::new());
        self.hash(&mut recording).ok().map(|()| recording.0)
    }

    /// # Safety
    /// Both are of one type.
    #[inline]
    unsafe fn equals(self, other: Self) -> Outcome<bool> {
        let knowledge =
            |it: Self| (it.descriptor.capabilities.by_address, it.descriptor.origin != Origin::Opaque);
        let [first, second] = if knowledge(self) >= knowledge(other) { [self, other] } else { [other, self] };
        let (best, rest) = (&first.descriptor.capabilities, &second.descriptor.capabilities);
        let eq = best.eq.or(rest.eq).ok_or(Operation::Compare.unsupported(Type(self.descriptor)))?;
        // SAFETY: both values are of the function's type.
        let equal = unsafe { eq(self.data, other.data) }?;
        Ok(equal && (best.by_address == rest.by_address || !first.hashes_unlike(second)))
    }

    /// One hashes a pointer's address, and the other, which could not see the pointer, its content.
    #[cold]
    fn hashes_unlike(self, other: Self) -> bool {
        self.hashed_bytes().is_some_and(|ours| other.hashed_bytes().is_some_and(|theirs| ours != theirs))
    }
}

#[inline]
pub(super) fn equal(left: Borrowed, right: Borrowed) -> Outcome<bool> {
    match (Operand::of(left), Operand::of(right)) {
        // SAFETY: the ids are equal (invariant 4).
        (Some(ours), Some(theirs)) if left.itab().header().id == right.itab().header().id => unsafe {
            ours.equals(theirs)
        },
        (ours, theirs) => Ok(ours.is_none() && theirs.is_none()),
    }
}

/// As [`equal`], where `plain` was no interface value. If it is of another type, it stands for an
/// interface value that it points to, or for the content of a cell that is written once.
#[inline]
pub(super) fn equal_to_plain(value: Borrowed, plain: Borrowed) -> Outcome<bool> {
    match Operand::of(plain) {
        Some(plain_operand) if value.itab().header().id != plain.itab().header().id => {
            equal_behind(Operand::of(value), plain_operand)
        }
        _ => equal(value, plain),
    }
}

fn equal_behind(value: Option<Operand>, mut outer: Operand) -> Outcome<bool> {
    let compare = |inner: Operand| {
        let value = value.filter(|value| value.descriptor.same_type(inner.descriptor))?;
        // SAFETY: they are of one type.
        Some(unsafe { value.equals(inner) })
    };
    loop {
        let (step, is_cell) = match &outer.descriptor.structure {
            Structure::Pointer { to, .. } => (to, false),
            Structure::Optional(to) if to.get_mut.is_none() => (to, true),
            Structure::Interface(dynamic) => {
                // SAFETY: the function is that of the value's type.
                let Some((descriptor, data)) = (unsafe { (dynamic.get)(outer.data) }) else {
                    return Ok(value.is_none());
                };
                return compare(Operand { descriptor, data }).unwrap_or(Ok(false));
            }
            _ => return Ok(false),
        };
        // SAFETY: as above.
        let Some(data) = (unsafe { (step.get)(outer.data) }) else { return Ok(false) };
        outer = Operand { descriptor: (step.element)(), data };
        if is_cell && let Some(outcome) = compare(outer) {
            return outcome;
        }
    }
}

pub(super) fn hash(value: Borrowed, mut state: &mut dyn Hasher) -> Outcome<()> {
    value.itab().header().id.hash(&mut state);
    Operand::of(value).map_or(Ok(()), |value| value.hash(state))
}
