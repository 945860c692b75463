//! Go's selector rule on values. It mirrors [`promotion`](super::promotion) case by case, and is `const`,
//! so that a conversion and an assertion pick their code by one function.

use super::entry::{Entries, Entry, Slot};
use super::receiver::Receiver;
use core::marker::PhantomData;

pub enum Table {
    Empty,
    Block(&'static [Entry]),
    /// Two sets at one depth, in which equal names tie.
    Both(&'static Table, &'static Table),
    /// A type's own methods, and those of its embedded fields.
    Promoted(&'static Table, &'static Table),
    /// Two interfaces, in which equal names merge: the first required one counts, or else the first.
    Merged(&'static Table, &'static Table),
    /// Behind a shared pointer, which may be the receiver of some methods.
    Frozen(Option<Receiver>, &'static Table),
    Lent(&'static Table),
}

/// Which [`Table`] does this type stand for? Only this crate can name the trait.
pub trait Tabled {
    const TABLE: &'static Table;
}
impl Tabled for () {
    const TABLE: &'static Table = &Table::Empty;
}
impl<Left: Tabled, Right: Tabled> Tabled for (Left, Right) {
    const TABLE: &'static Table = &Table::Both(Left::TABLE, Right::TABLE);
}

pub struct BlockTable<Holder: ?Sized, Part, P>(PhantomData<(Part, P, Holder)>);
impl<Holder: ?Sized + Entries<Part, P>, Part, P> Tabled for BlockTable<Holder, Part, P> {
    const TABLE: &'static Table = &Table::Block(Holder::ENTRIES);
}

#[derive(Clone, Copy)]
pub(crate) enum Selection {
    Missing,
    Tie,
    /// The entry, and its receiver as seen along its path.
    Method(&'static Entry, Receiver),
}

/// A name to look for.
#[derive(Clone, Copy)]
enum Sought<'a> {
    Text(&'a str),
    /// Exact only for a name that the solver has looked for, since it refuses to compare two with one hash.
    /// It spares const evaluation the text.
    Hash(u64),
    /// For a call that consumes.
    Consuming(&'a str),
}

const fn same(left: &str, right: &str) -> bool {
    let (mut left, mut right) = (left.as_bytes(), right.as_bytes());
    while let ([left_rest @ .., ours], [right_rest @ .., theirs]) = (left, right)
        && *ours == *theirs
    {
        (left, right) = (left_rest, right_rest);
    }
    matches!((left, right), ([], []))
}

const fn find(mut entries: &'static [Entry], sought: Sought<'_>) -> Selection {
    while let [entry, rest @ ..] = entries {
        let is_it = match sought {
            Sought::Text(text) => same(entry.name, text),
            Sought::Hash(hash) => entry.hash == hash,
            Sought::Consuming(text) => {
                same(entry.name, text) && !matches!(entry.receiver, Receiver::Copied | Receiver::Uncopied)
            }
        };
        if is_it {
            return Selection::Method(entry, entry.receiver);
        }
        entries = rest;
    }
    Selection::Missing
}

impl Table {
    pub(crate) const fn select(&self, name: &str) -> Selection {
        self.shallowest(Sought::Text(name), 0).1
    }

    /// The code of a method that the solver has checked, or none for a missing optional one.
    pub(crate) const fn slot_of(&self, wanted: &Entry) -> Slot {
        let sought = match wanted.receiver {
            Receiver::Consuming => Sought::Consuming(wanted.name),
            _ => Sought::Hash(wanted.hash),
        };
        match self.shallowest(sought, 0).1 {
            Selection::Method(_, Receiver::Uncopied) => panic!(
                "a method takes `self`, and its block cannot tell that this type is `Copy`: add \
                 `where Self: Copy` to the `#[methods]` block"
            ),
            Selection::Method(entry, _) => entry.slot,
            Selection::Missing => Slot::EMPTY,
            Selection::Tie => panic!("the solver refuses a tie"),
        }
    }

    /// What a consuming call finds, and whether that is promoted.
    pub(crate) const fn select_consuming(&self, name: &str) -> (bool, Selection) {
        let (depth, selection) = self.shallowest(Sought::Consuming(name), 0);
        (depth > 0, selection)
    }

    const fn shallowest(&self, name: Sought<'_>, depth: usize) -> (usize, Selection) {
        use Selection::{Method, Missing, Tie};
        match *self {
            Self::Empty => (depth, Missing),
            Self::Block(entries) => (depth, find(entries, name)),
            Self::Promoted(own, embedded) => match own.shallowest(name, depth) {
                (_, Missing) => embedded.shallowest(name, depth + 1),
                found => found,
            },
            Self::Both(left, right) => match (left.shallowest(name, depth), right.shallowest(name, depth)) {
                ((_, Missing), found) | (found, (_, Missing)) => found,
                (left, right) if left.0 == right.0 => (left.0, Tie),
                (left, right) if left.0 < right.0 => left,
                (_, right) => right,
            },
            Self::Merged(left, right) => {
                match (left.shallowest(name, depth), right.shallowest(name, depth)) {
                    ((_, Missing), found) => found,
                    ((_, Method(first, _)), found @ (_, Method(second, _)))
                        if first.optional && !second.optional =>
                    {
                        found
                    }
                    (found, _) => found,
                }
            }
            Self::Frozen(counts, inner) => match (counts, inner.shallowest(name, depth)) {
                (_, (depth, Method(entry, Receiver::Unique))) => (depth, Method(entry, Receiver::Frozen)),
                (Some(counts), (at, Method(entry, receiver)))
                    if at == depth && receiver as u8 == counts as u8 =>
                {
                    (depth, Method(entry, Receiver::Shared))
                }
                (_, found) => found,
            },
            Self::Lent(inner) => match inner.shallowest(name, depth) {
                (depth, Method(entry, Receiver::Shared | Receiver::Unique)) => {
                    (depth, Method(entry, Receiver::Lent))
                }
                found => found,
            },
        }
    }

    /// Visits every name at every depth, hidden and repeated ones too.
    pub(crate) fn for_each_name(&self, visit: &mut dyn FnMut(&'static str)) {
        match self {
            Self::Empty => {}
            Self::Block(entries) => entries.iter().for_each(|entry| visit(entry.name)),
            Self::Both(left, right) | Self::Promoted(left, right) | Self::Merged(left, right) => {
                left.for_each_name(visit);
                right.for_each_name(visit);
            }
            Self::Frozen(_, inner) | Self::Lent(inner) => inner.for_each_name(visit),
        }
    }
}
