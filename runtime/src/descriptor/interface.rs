//! What the run time knows of an interface.

use super::name::ShortName;
use crate::method_set::entry::Entry;
use alloc::vec::Vec;
use core::any::TypeId;

pub struct InterfaceInfo {
    pub id: fn() -> TypeId,
    pub name: fn() -> &'static str,
    /// Its own methods, without code, in the order of their slots.
    pub methods: &'static [Entry],
    /// Their slots follow.
    pub embedded: Embedded,
    pub needs_debug: bool,
    pub needs_display: bool,
    /// A type's table cannot stand in for its impl of the trait: a method has a default body or a contract,
    /// or the trait has bounds or is closed. The same counts for an embedded one.
    pub needs_impl: bool,
    pub closed: bool,
    /// It is closed by a list of its own.
    pub lists_types: bool,
    /// Its own and the embedded ones. Const evaluation would count them anew for each type.
    pub slots: u16,
}

pub enum Embedded {
    None,
    One(&'static InterfaceInfo),
    Both(&'static Embedded, &'static Embedded),
}

impl InterfaceInfo {
    /// Visits this interface and all that it embeds, in the order of their slots.
    pub(crate) fn for_each(&'static self, visit: &mut dyn FnMut(&'static Self)) {
        visit(self);
        self.embedded.for_each(visit);
    }

    /// Of its own and the embedded declarations of this name, the first required one, or else the first.
    pub(crate) fn method(&'static self, name: &str) -> Option<&'static Entry> {
        self.all_methods().into_iter().filter(|method| method.name == name).min_by_key(|it| it.optional)
    }

    pub(crate) fn all_methods(&'static self) -> Vec<&'static Entry> {
        let mut all = Vec::new();
        self.for_each(&mut |declarer| all.extend(declarer.methods));
        all
    }

    /// Whether this interface, or one that it embeds, passes the test.
    pub(crate) fn any(&'static self, mut test: impl FnMut(&'static Self) -> bool) -> bool {
        let mut passed = false;
        self.for_each(&mut |interface| passed |= test(interface));
        passed
    }

    pub(crate) fn short_name(&self) -> ShortName {
        ShortName((self.name)().trim_start_matches("dyn "))
    }
}

impl Embedded {
    fn for_each(&self, visit: &mut dyn FnMut(&'static InterfaceInfo)) {
        match self {
            Self::None => {}
            Self::One(interface) => interface.for_each(visit),
            Self::Both(left, right) => [left, right].iter().for_each(|side| side.for_each(visit)),
        }
    }

    pub const fn slot_count(&self) -> u16 {
        match self {
            Self::None => 0,
            Self::One(interface) => interface.slots,
            Self::Both(left, right) => add_slots(left.slot_count(), right),
        }
    }

    pub const fn any_needs_impl(&self) -> bool {
        match self {
            Self::None => false,
            Self::One(interface) => interface.needs_impl,
            Self::Both(left, right) => left.any_needs_impl() || right.any_needs_impl(),
        }
    }
}

pub const fn add_slots(count: u16, embedded: &Embedded) -> u16 {
    count.checked_add(embedded.slot_count()).expect("an interface has too many methods")
}

struct NoRequirements;
pub(crate) const EMPTY: &InterfaceInfo = &InterfaceInfo {
    id: TypeId::of::<NoRequirements>,
    name: || "Any",
    methods: &[],
    embedded: Embedded::None,
    needs_debug: false,
    needs_display: false,
    needs_impl: false,
    closed: false,
    lists_types: false,
    slots: 0,
};
