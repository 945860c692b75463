//! What an interface value derefs to. `#[interface]` implements its trait for [`Handle`] by calling
//! through the itab, so a `&dyn Shape` can point at an itab that was linked at run time.

use super::interface::Interface;
use super::lend::Stored;
use crate::descriptor::name::ShortName;
use crate::itab::declaration::{Dispatch, InterfaceInfo, StaticSupers, Super};
use crate::itab::storage::{Borrowed, Storage};
use crate::method_set::signature::This;
use crate::method_set::table::{Code, Slot};
use crate::{Mut, Ref};
use core::marker::PhantomData;

/// Invariant in `I`, since its parameters are those of method signatures.
pub(crate) type Marker<I> = PhantomData<fn(*const I) -> *const I>;

/// User code meets it only as `dyn I`, so cannot swap two that borrow for different lifetimes.
#[repr(transparent)]
pub struct Handle<I: ?Sized, S>(pub(crate) S, Marker<I>);

// SAFETY: the value is `Send` if `I` is (invariant 6).
unsafe impl<I: ?Sized + Send, S> Send for Handle<I, S> {}
// SAFETY: the value is `Sync` if `I` is (invariant 6).
unsafe impl<I: ?Sized + Sync, S> Sync for Handle<I, S> {}

impl<I: ?Sized + Interface, S: Storage> Handle<I, S> {
    /// `storage` must hold an itab for `I`.
    #[inline(always)]
    pub(crate) fn shared(storage: &S) -> &I {
        // SAFETY: a handle is its storage, and the borrow is kept.
        unsafe { &*I::unsize((&raw const *storage).cast_mut().cast::<Self>()) }
    }

    /// As `shared`, and the holder of `storage` must be allowed to mutate the value.
    #[inline(always)]
    pub(crate) fn unique(storage: &mut S) -> &mut I {
        // SAFETY: as in `shared`.
        unsafe { &mut *I::unsize((&raw mut *storage).cast::<Self>()) }
    }

    pub(crate) fn as_ref(handle: &Self) -> Ref<'_, I> {
        // SAFETY: the interface and the borrow are kept.
        unsafe { Ref::from_storage(Borrowed::of(&handle.0)) }
    }

    /// Prepares a call of a method that `D` declares.
    #[inline(always)]
    pub fn call<D: ?Sized + Dispatch>(handle: &Self) -> Call<'_, D> {
        Call::new::<I>(&handle.0)
    }

    /// Whether the itab's slots skip the contracts, so that the caller must check them.
    #[inline]
    pub fn must_check_contracts(handle: &Self) -> bool {
        let header = handle.0.itab().header();
        !header.nominal && !header.nil
    }

    pub fn type_name(handle: &Self) -> &'static str {
        (handle.0.itab().header().descriptor.name)()
    }

    /// An optional method is no more callable on nil than a required one.
    #[inline]
    pub fn refuse_nil(handle: &Self, method: &'static str) {
        if handle.0.itab().header().nil {
            call_on_nil(I::Base::INFO, method);
        }
    }
}

/// A receiver and the vtable of `D` for it.
pub struct Call<'s, D: ?Sized + Dispatch> {
    pub this: This<'s>,
    pub vtable: &'static D::VTable,
}

impl<'s, D: ?Sized + Dispatch> Call<'s, D> {
    /// The value in `storage` must be borrowed for `'s`.
    #[inline(always)]
    fn new<I: ?Sized + Interface>(storage: &impl Storage) -> Self {
        let Some(offset) = Super::<I::Base>::offset_of::<D>() else { not_embedded(I::Base::INFO, D::INFO) };
        // SAFETY: the itab is one for `I` (invariant 4), whose vtable has that of `D` at this offset.
        let vtable = unsafe { storage.itab().first_slot().byte_add(offset).cast().as_ref() };
        Self { this: This::at(storage.data()), vtable }
    }

    #[inline(always)]
    pub fn shared<I: ?Sized + Interface>(value: Ref<'s, I>) -> Self {
        Self::new::<I>(value.storage())
    }

    #[inline(always)]
    pub fn unique<I: ?Sized + Interface>(value: Mut<'s, I>) -> Self {
        Self::new::<I>(value.storage())
    }
}

/// The code of a required method, whose slot is empty only on nil.
#[inline(always)]
pub fn required<I: ?Sized + Interface>(slot: Slot, method: &'static str) -> Code {
    if slot.is_empty() { call_on_nil(I::Base::INFO, method) } else { slot.code() }
}

impl InterfaceInfo {
    pub(crate) fn short_name(&self) -> ShortName {
        ShortName((self.name)().trim_start_matches("dyn "))
    }
}

#[cold]
#[inline(never)]
fn call_on_nil(interface: &InterfaceInfo, method: &str) -> ! {
    panic!("method {method} called on a nil {}", interface.short_name())
}

/// Reached only through a hand-written `impl Other for dyn Shape`.
#[cold]
fn not_embedded(outer: &InterfaceInfo, inner: &InterfaceInfo) -> ! {
    panic!("interface {} does not embed {}", outer.short_name(), inner.short_name())
}
