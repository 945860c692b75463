//! The parts of a type, for reflection.

use super::interface::InterfaceInfo;
use super::{Describe, Descriptor, Part, Reach, ReachAt, Read, ReadAt, TextFn, VisitFn};
use crate::method_set::receiver::Grant;
use alloc::boxed::Box;
use core::fmt::{self, Display, Formatter};
use core::ops::Deref;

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

pub enum FieldType {
    Known(Describe),
    Foreign(Descriptor),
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

pub struct Enum {
    pub variants: &'static [Variant],
    /// Gives the index of the value's variant, and the address of the field with the given index
    /// (null if there is none).
    pub locate: ReadAt<usize, (usize, *const ())>,
}

pub struct Sequence {
    pub(crate) element: Describe,
    pub(crate) len: Read<usize>,
    pub(crate) get: ReadAt<usize, Part>,
    pub(crate) get_mut: Option<ReachAt<usize>>,
}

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
}

pub struct Indirection {
    pub(crate) element: Describe,
    pub(crate) get: Read<Part>,
    pub(crate) get_mut: Option<Reach>,
}

/// The target of a `Ptr` or a `SyncPtr`.
pub struct SharedCell {
    pub(crate) element: Describe,
    /// Zero for nil.
    pub(crate) address: Read<usize>,
    pub(crate) read: Read<Opening<OpenCell>>,
    pub(crate) write: LendMutFn,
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
pub struct Dynamic {
    pub(crate) interface: &'static InterfaceInfo,
    pub(crate) get: Read<Option<(&'static Descriptor, *mut ())>>,
    /// Whether the result of `get` may mutate when its argument may.
    pub(crate) mutable: bool,
    /// The interface is `Send` and `Sync`, and so is what it holds (invariant 6).
    pub(crate) thread_safe: bool,
    /// Calls the interface's own `fn(&self) -> String` of this name, which may be hand-written.
    pub(crate) text: TextFn,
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
