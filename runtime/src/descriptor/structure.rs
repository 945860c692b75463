//! The parts of a type, for reflection.
//!
//! Each function here takes a pointer to a live value of the described type. One whose name ends
//! in `_mut` needs a pointer that may mutate, and only it gives one (invariants 1 and 8).

use super::{Describe, Descriptor, scalars};
use alloc::boxed::Box;

pub enum Structure {
    Opaque,
    Bool,
    Char,
    /// The width is in the layout.
    Int,
    Uint,
    Float,
    Str(unsafe fn(*const ()) -> *const str),
    Struct(&'static [Field]),
    /// A tuple struct with one field that is not embedded: Go's `type Miles int`.
    Newtype(&'static [Field]),
    Enum(Enum),
    Sequence(Sequence),
    Map(Map),
    Pointer {
        to: Indirection,
        by_address: bool,
    },
    Optional(Indirection),
    Cell {
        element: Describe,
        open: unsafe fn(*const ()) -> Option<OpenCell>,
    },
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

    /// A field whose type is an unbounded parameter is still recognised if it is a scalar or a string.
    pub(crate) fn descriptor(&self) -> &'static Descriptor {
        match self.ty {
            FieldType::Known(describe) => describe(),
            FieldType::Foreign(descriptor) => scalars::recognise(descriptor).unwrap_or(descriptor),
        }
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
    pub locate: unsafe fn(*const (), usize) -> (usize, *const ()),
}

pub struct Sequence {
    pub(crate) element: Describe,
    pub(crate) len: unsafe fn(*const ()) -> usize,
    pub(crate) get: unsafe fn(*const (), usize) -> Option<*const ()>,
    pub(crate) get_mut: Option<unsafe fn(*mut (), usize) -> Option<*mut ()>>,
}

pub(crate) type VisitEntry<'a> = &'a mut dyn FnMut(*const (), *const ());

pub struct Map {
    /// Its values are all `()`, and serde writes it as a sequence.
    #[cfg(feature = "serde")]
    pub(crate) is_set: bool,
    pub(crate) key: Describe,
    pub(crate) element: Describe,
    pub(crate) len: unsafe fn(*const ()) -> usize,
    pub(crate) for_each: unsafe fn(*const (), VisitEntry<'_>),
    pub(crate) get: unsafe fn(*const (), *const ()) -> Option<*const ()>,
    pub(crate) get_mut: Option<unsafe fn(*mut (), *const ()) -> Option<*mut ()>>,
}

pub struct Indirection {
    pub(crate) element: Describe,
    pub(crate) get: unsafe fn(*const ()) -> Option<*const ()>,
    pub(crate) get_mut: Option<unsafe fn(*mut ()) -> Option<*mut ()>>,
}

/// The value inside an interface value, unless that is nil.
pub struct Dynamic {
    pub(crate) get: unsafe fn(*const ()) -> Option<(&'static Descriptor, *mut ())>,
    /// Whether the result of `get` may mutate when its argument may.
    pub(crate) mutable: bool,
    /// The interface is `Send` and `Sync`, and so is what it holds (invariant 6).
    pub(crate) thread_safe: bool,
    /// Calls the interface's own `fn(&self) -> String` of this name, which may be hand-written.
    pub(crate) text: unsafe fn(*const (), &str) -> Option<alloc::string::String>,
}

pub(crate) trait Guard {
    fn content(&self) -> *const ();
}

/// Keeps the content of a cell readable. It must be dropped before the cell.
pub struct OpenCell(pub(crate) Box<dyn Guard>);

/// The second half of the result of [`Enum::locate`].
pub fn nth_field(addresses: &[*const ()], index: usize) -> *const () {
    addresses.get(index).copied().unwrap_or(core::ptr::null())
}
