//! The parts of a type, for reflection.

use super::interface::InterfaceInfo;
use super::{
    Describe, Descriptor, InsertFn, Part, PutFn, Reach, ReachAt, Read, ReadAt, TextFn, VisitFn, WalkFn,
};
use crate::method_set::receiver::Grant;
use alloc::boxed::Box;
use core::fmt::{self, Display, Formatter};
use core::ops::Deref;
use core::ptr::NonNull;

#[derive(Clone, Copy)]
pub enum Structure {
    Opaque,
    Bool,
    Char,
    /// The width is in the layout.
    Int,
    Uint,
    Float,
    Str(Read<*const str>),
    Struct(&'static [Field]),
    /// A tuple struct with one field that is not embedded: Go's `type Miles int`.
    Newtype(&'static [Field]),
    Enum(Enum),
    Sequence(Sequence),
    Map(Map),
    Pointer {
        to: Indirection,
        by_address: bool,
        grants: Grant,
    },
    Optional(Indirection),
    Cell {
        element: Describe,
        open: Read<Option<OpenCell>>,
    },
    CellPointer(SharedCell),
    Interface(Dynamic),
}

impl Structure {
    pub(crate) fn entrance(&self) -> Option<&Entrance> {
        if let Self::Interface(it) = self { it.entrance.as_ref() } else { None }
    }

    /// How a sequence grows, or an option or a pointer gets a new target, and the type that this takes.
    pub(crate) fn put(&self) -> Option<(Describe, PutFn)> {
        match self {
            Self::Sequence(it) => Some((it.element, it.push?)),
            Self::Pointer { to, .. } | Self::Optional(to) => Some((to.element, to.replace?)),
            Self::CellPointer(it) => Some((it.element, it.replace)),
            _ => None,
        }
    }
}

pub enum FieldType {
    Known(Describe),
    Foreign(&'static Descriptor),
}

pub struct Field {
    pub name: &'static str,
    /// Unused in an enum, whose fields are found by [`Enum::locate`].
    pub offset: usize,
    pub ty: &'static FieldType,
    pub public: bool,
    pub embedded: bool,
    pub tags: &'static [(&'static str, &'static str)],
}

impl Field {
    pub const fn plain(name: &'static str, offset: usize, ty: &'static FieldType, public: bool) -> Self {
        Self { name, offset, ty, public, embedded: false, tags: &[] }
    }
}

pub struct Variant {
    pub name: &'static str,
    pub fields: &'static [Field],
}

#[derive(Clone, Copy)]
pub struct Enum {
    pub variants: &'static [Variant],
    /// Gives the index of the value's variant, and the address of the field with the given index
    /// (null if there is none).
    pub locate: ReadAt<usize, (usize, *const ())>,
}

#[derive(Clone, Copy)]
pub struct Sequence {
    #[cfg(feature = "serde")]
    pub(crate) is_array: bool,
    pub(crate) element: Describe,
    pub(crate) len: Read<usize>,
    pub(crate) get: ReadAt<usize, Part>,
    pub(crate) get_mut: Option<ReachAt<usize>>,
    /// Only where `get` would walk from the start each time.
    pub(crate) for_each: Option<WalkFn>,
    pub(crate) push: Option<PutFn>,
}

#[derive(Clone, Copy)]
pub struct Map {
    /// Its values are all `()`, and serde writes it as a sequence.
    #[cfg(feature = "serde")]
    pub(crate) is_set: bool,
    pub(crate) key: Describe,
    pub(crate) element: Describe,
    pub(crate) len: Read<usize>,
    pub(crate) for_each: VisitFn,
    pub(crate) get: ReadAt<*const (), Part>,
    pub(crate) get_mut: Option<ReachAt<*const ()>>,
    pub(crate) insert: InsertFn,
}

#[derive(Clone, Copy)]
pub struct Indirection {
    pub(crate) element: Describe,
    pub(crate) get: Read<Part>,
    pub(crate) get_mut: Option<Reach>,
    pub(crate) replace: Option<PutFn>,
}

/// The target of a `Ptr` or a `SyncPtr`.
#[derive(Clone, Copy)]
pub struct SharedCell {
    pub(crate) element: Describe,
    /// Zero for nil.
    pub(crate) address: Read<usize>,
    pub(crate) read: Read<Opening<OpenCell>>,
    pub(crate) write: LendMutFn,
    pub(crate) replace: PutFn,
}

/// Lends the content, which may be mutated, to a callback.
pub(crate) type LendMutFn = unsafe fn(*const (), &mut dyn FnMut(*mut ())) -> Opening<()>;

/// What came of opening the target of a pointer. It is `None` on nil.
pub(crate) type Opening<T> = Option<Result<T, Busy>>;

/// Why a cell cannot be opened. It displays as the end of a sentence about its pointer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Busy {
    InUse,
    #[cfg_attr(not(feature = "std"), allow(dead_code))]
    Deadlock,
}

impl Display for Busy {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::InUse => "that is already in use",
            Self::Deadlock => "that is in use by a thread which waits for this one: a deadlock",
        })
    }
}

/// The value inside an interface value, unless that is nil.
#[derive(Clone, Copy)]
pub struct Dynamic {
    pub(crate) interface: &'static InterfaceInfo,
    pub(crate) get: Read<Option<(&'static Descriptor, *mut ())>>,
    /// Whether the result of `get` may mutate when its argument may.
    pub(crate) mutable: bool,
    /// The interface is `Send` and `Sync`, and so is what it holds (invariant 6).
    pub(crate) thread_safe: bool,
    /// Calls the interface's own `fn(&self) -> String` of this name, which may be hand-written.
    pub(crate) text: TextFn,
    /// Only for an `Iface`.
    pub(crate) entrance: Option<Entrance>,
}

/// How a value whose type is known only at run time enters an `Iface` (invariants 4 and 6).
#[derive(Clone, Copy)]
pub(crate) struct Entrance {
    /// Gives the itab of nil or of a type for the interface, as an assertion finds it.
    pub itab: fn(Option<&'static Descriptor>) -> Option<NonNull<()>>,
    /// The interface is `Send`, `Sync` or both.
    pub needs_threads: bool,
    /// It has one of the other auto traits.
    pub needs_auto_traits: bool,
}

/// Why a value may not enter an `Iface`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Barred {
    Methods,
    Threads,
    AutoTraits,
}

impl Entrance {
    /// The itab for a value of this type, or for nil.
    pub fn admit(&self, ty: Option<&'static Descriptor>, thread_safe: bool) -> Result<NonNull<()>, Barred> {
        match (self.itab)(ty).ok_or(Barred::Methods)? {
            itab if ty.is_none() => Ok(itab),
            _ if self.needs_auto_traits => Err(Barred::AutoTraits),
            _ if self.needs_threads && !thread_safe => Err(Barred::Threads),
            itab => Ok(itab),
        }
    }
}

/// Where is the content of the cell that this keeps open?
pub(crate) trait Guard {
    fn content(&self) -> *const ();
}

impl<G: Deref<Target: Sized>> Guard for G {
    fn content(&self) -> *const () {
        (&raw const **self).cast()
    }
}

/// Keeps the content of a cell readable. It must be dropped before the cell.
pub struct OpenCell(pub(crate) Box<dyn Guard>);

/// The second half of the result of [`Enum::locate`].
pub fn nth_field(addresses: &[*const ()], index: usize) -> *const () {
    addresses.get(index).copied().unwrap_or(core::ptr::null())
}
