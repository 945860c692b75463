//! Itabs that are made at compile time.
//!
//! A constant can only be borrowed for good where its type is known to hold no cell. A vtable's
//! type is known only in its interface's own impls, so those do the borrowing, in [`Keeps`].

use super::declaration::Dispatch;
use super::{Header, ItabRef};
use crate::descriptor::Descriptor;
use crate::descriptor::capability::Capabilities;
use crate::method_set::table::Slot;
use core::any::TypeId;
use core::mem::{self, ManuallyDrop};
use core::ptr::NonNull;

#[repr(C)]
pub struct Itab<VTable> {
    header: Header,
    vtable: ManuallyDrop<VTable>,
}

impl<VTable> Itab<VTable> {
    const SLOTS: usize = size_of::<VTable>() / size_of::<Slot>();

    /// `descriptor` and `vtable` must be `T`'s (invariant 4).
    pub(crate) const fn new<T: 'static>(
        descriptor: &'static Descriptor,
        vtable: VTable,
        nominal: bool,
    ) -> Self {
        let header = Header { nominal, ..Header::new(TypeId::of::<T>(), descriptor, Self::SLOTS) };
        Self { header, vtable: ManuallyDrop::new(vtable) }
    }

    pub const fn erase(&'static self) -> ItabRef {
        ItabRef(NonNull::from_ref(self).cast())
    }
}

/// Carries one itab. Only this crate can make an [`Itab`].
pub trait Recipe<VTable> {
    const ITAB: Itab<VTable>;
}

/// # Safety
/// Invariant 4: `ITAB` points to the itab of `R`.
pub unsafe trait Keeps<R> {
    const ITAB: ItabRef;
}

pub(crate) const fn kept<D: ?Sized + Dispatch, R: Recipe<D::VTable>>() -> ItabRef {
    <D::Keeper<R>>::ITAB
}

struct Nil;
impl<VTable> Recipe<VTable> for Nil {
    const ITAB: Itab<VTable> = {
        const DESCRIPTOR: &Descriptor = &Descriptor::opaque::<Nil>(Capabilities::NONE);
        // SAFETY: a vtable is made of slots (invariant 4), and an empty slot is all zeros.
        let mut itab = Itab::new::<Nil>(DESCRIPTOR, unsafe { mem::zeroed() }, false);
        itab.header.nil = true;
        itab
    };
}

pub(crate) const fn nil<D: ?Sized + Dispatch>() -> ItabRef {
    const { kept::<D, Nil>() }
}
