//! Go's selector rule at run time. It mirrors [`promotion`](super::promotion) case by case.

use core::any::TypeId;
use core::cmp::Ordering;
use core::ptr;

/// The address of a function whose signature is recorded beside it.
pub type Code = *const ();

/// One place in a vtable. It is empty on nil, and for an optional method that the type lacks.
#[derive(Clone, Copy, PartialEq)]
#[repr(transparent)]
pub struct Slot(pub(crate) Code);

// SAFETY: the address of a function means the same on every thread.
unsafe impl Send for Slot {}
// SAFETY: as for `Send`.
unsafe impl Sync for Slot {}

impl Slot {
    pub const EMPTY: Self = Self(ptr::null());

    #[inline(always)]
    pub fn code(self) -> Code {
        self.0
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.0.is_null()
    }
}

#[derive(Clone, Copy)]
pub struct Entry {
    pub(crate) name: &'static str,
    pub slot: Slot,
    /// The adapter of `#[methods(reflect)]`, whose type `reflect` knows.
    pub(crate) invoke: Option<Slot>,
}

impl Entry {
    pub const fn unexposed(name: &'static str) -> Self {
        Self { name, slot: Slot::EMPTY, invoke: None }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Receiver {
    Shared,
    Unique,
    /// `&mut self` behind a shared pointer.
    Frozen,
    Unexposed,
}

#[derive(Clone, Copy)]
pub struct Row {
    pub(crate) index: usize,
    pub(crate) receiver: Receiver,
    pub(crate) signature: fn() -> TypeId,
    /// An interface declares it with a body.
    pub(crate) optional: bool,
}

pub enum Rows {
    One(Row),
    Many(&'static [Rows]),
}

impl Rows {
    fn get(&self, index: usize) -> Option<Row> {
        match self {
            Self::One(row) => (row.index == index).then_some(*row),
            Self::Many(rows) => rows.iter().find_map(|rows| rows.get(index)),
        }
    }
}

pub enum Table {
    Empty,
    Block {
        rows: Rows,
        entries: &'static [Entry],
    },
    /// Two sets at one depth, in which equal names tie.
    Both(&'static Table, &'static Table),
    /// Two interfaces, in which equal names merge: the first required one counts, or else the first.
    Merged(&'static Table, &'static Table),
    Deeper(&'static Table),
    Frozen(&'static Table),
}

/// Carries a [`Table`]. Only this crate can name the trait.
pub trait Tabled {
    const TABLE: &'static Table;
}
impl Tabled for () {
    const TABLE: &'static Table = &Table::Empty;
}

#[derive(Clone, Copy)]
pub(crate) struct Selected {
    pub entry: &'static Entry,
    pub receiver: Receiver,
    pub signature: fn() -> TypeId,
    optional: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum Selection {
    Missing,
    Tie,
    Method(Selected),
}

impl Table {
    pub(crate) fn select(&self, name: &str) -> Selection {
        self.shallowest(name).map_or(Selection::Missing, |(_, selection)| selection)
    }

    fn shallowest(&self, name: &str) -> Option<(usize, Selection)> {
        match self {
            Self::Empty => None,
            Self::Block { rows, entries } => {
                let index = entries.iter().position(|entry| entry.name == name)?;
                let Row { receiver, signature, optional, .. } = rows.get(index)?;
                Some((
                    0,
                    Selection::Method(Selected { entry: &entries[index], receiver, signature, optional }),
                ))
            }
            Self::Both(left, right) => match (left.shallowest(name), right.shallowest(name)) {
                (Some(left), Some(right)) => Some(match left.0.cmp(&right.0) {
                    Ordering::Less => left,
                    Ordering::Equal => (left.0, Selection::Tie),
                    Ordering::Greater => right,
                }),
                (left, right) => left.or(right),
            },
            Self::Merged(left, right) => {
                let is_optional =
                    |(_, found): &(usize, Selection)| matches!(found, Selection::Method(it) if it.optional);
                [left, right].into_iter().filter_map(|side| side.shallowest(name)).min_by_key(is_optional)
            }
            Self::Deeper(inner) => inner.shallowest(name).map(|(depth, found)| (depth + 1, found)),
            Self::Frozen(inner) => {
                let mut found = inner.shallowest(name);
                if let Some((_, Selection::Method(method))) = &mut found
                    && method.receiver == Receiver::Unique
                {
                    method.receiver = Receiver::Frozen;
                }
                found
            }
        }
    }

    /// Visits every name at every depth, hidden and repeated ones too.
    pub(crate) fn for_each_name(&self, visit: &mut dyn FnMut(&'static str)) {
        match self {
            Self::Empty => {}
            Self::Block { entries, .. } => entries.iter().for_each(|entry| visit(entry.name)),
            Self::Both(left, right) | Self::Merged(left, right) => {
                left.for_each_name(visit);
                right.for_each_name(visit);
            }
            Self::Deeper(inner) | Self::Frozen(inner) => inner.for_each_name(visit),
        }
    }
}
