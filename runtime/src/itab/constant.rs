//! Itabs that are made at compile time.

use super::declaration::{Declaration, Dispatch};
use super::header::{Header, Itab, ItabRef};
use super::storage::Nothing;
use crate::descriptor::Descriptor;
use crate::descriptor::interface::{Embedded, InterfaceInfo};
use crate::method_set::entry::Slot;
use crate::method_set::path::Root;
use crate::method_set::source::{MethodSet, TableOf};
use crate::method_set::table::{Table, Tabled};
use core::any::TypeId;
use core::marker::PhantomData;

/// Where the slots come from.
#[derive(Clone, Copy)]
pub(crate) enum Filling {
    Nothing,
    /// From the type's own table. The solver must have found that the type satisfies the interface.
    ByName,
    /// From the `InterfaceTable` of an impl of the trait.
    InOrder(&'static Table),
}

pub struct Plan {
    header: Header,
    interface: &'static InterfaceInfo,
    filling: Filling,
}

impl Plan {
    /// `descriptor` and `filling` must be `T`'s (invariant 4).
    pub(crate) const fn new(
        id: TypeId,
        descriptor: &'static Descriptor,
        interface: &'static InterfaceInfo,
        filling: Filling,
    ) -> Self {
        let nominal = !matches!(filling, Filling::ByName);
        Self { header: Header { nominal, ..Header::new(id, descriptor, interface) }, interface, filling }
    }

    /// For an interface that may be closed.
    pub(crate) const fn with_member(mut self, member: u16) -> Self {
        self.header.member = member;
        self
    }

    const fn build<const ROOM: usize>(&self) -> Itab<ROOM> {
        let mut slots = [Slot::EMPTY; ROOM];
        match self.filling {
            Filling::Nothing => {}
            Filling::ByName => {
                _ = fill_by_name(
                    &mut slots,
                    0,
                    &Embedded::One(self.interface),
                    self.header.descriptor.methods,
                )
            }
            Filling::InOrder(table) => _ = fill_in_order(&mut slots, 0, table),
        }
        Itab { header: self.header, slots }
    }
}

/// Gives the index of the next slot.
const fn fill_by_name(slots: &mut [Slot], start: usize, interfaces: &Embedded, table: &Table) -> usize {
    match *interfaces {
        Embedded::None => start,
        Embedded::One(interface) => {
            let (count, mut index) = (interface.methods.len(), 0);
            while index < count {
                slots[start + index] = table.slot_of(&interface.methods[index]);
                index += 1;
            }
            fill_by_name(slots, start + count, &interface.embedded, table)
        }
        Embedded::Both(left, right) => {
            let next = fill_by_name(slots, start, left, table);
            fill_by_name(slots, next, right, table)
        }
    }
}

/// Gives the index of the next slot.
const fn fill_in_order(slots: &mut [Slot], mut next: usize, table: &Table) -> usize {
    match *table {
        Table::Block(mut entries) => {
            while let [entry, rest @ ..] = entries {
                slots[next] = entry.slot;
                (entries, next) = (rest, next + 1);
            }
            next
        }
        Table::Merged(left, right) => {
            let next = fill_in_order(slots, next, left);
            fill_in_order(slots, next, right)
        }
        _ => next,
    }
}

/// How is this itab made? Only this crate can make a [`Plan`].
pub trait Recipe {
    const PLAN: Plan;
}

/// A constant must have a size that generic code can spell, so an itab takes the next of some sizes.
/// Each is behind a function, since rustc evaluates every constant that a body names.
pub(crate) const fn itab<R: Recipe>() -> ItabRef {
    const fn with_room<R: Recipe, const ROOM: usize>() -> ItabRef {
        const { &R::PLAN.build::<ROOM>() }.erase()
    }
    match R::PLAN.header.slots {
        0 => with_room::<R, 0>(),
        1..=2 => with_room::<R, 2>(),
        3..=4 => with_room::<R, 4>(),
        5..=8 => with_room::<R, 8>(),
        9..=16 => with_room::<R, 16>(),
        17..=64 => with_room::<R, 64>(),
        65..=256 => with_room::<R, 256>(),
        257..=2048 => with_room::<R, 2048>(),
        _ => with_room::<R, 65536>(),
    }
}

/// Its slots are methods that panic, so that no call need test for it.
struct Nil<D: ?Sized>(PhantomData<D>);
impl<D: ?Sized + Dispatch> Recipe for Nil<D> {
    const PLAN: Plan = Plan {
        header: Header::nil(D::INFO),
        interface: D::INFO,
        filling: Filling::InOrder(<D::Table<Nothing, Root>>::TABLE),
    };
}

pub(crate) const fn nil<D: ?Sized + Dispatch>() -> ItabRef {
    const { itab::<Nil<D>>() }
}

/// What is method `INDEX` of this interface, in a `T` that satisfies it?
pub trait Linked<T, const INDEX: usize> {
    const SLOT: Slot;
}
impl<T: MethodSet, D: ?Sized + Declaration, const INDEX: usize> Linked<T, INDEX> for D {
    const SLOT: Slot = TableOf::<T>::TABLE.slot_of(&D::INFO.methods[INDEX]);
}
