//! A call on a closed interface: a `match` on the member's index, whose arms the optimiser can inline.

use super::handle::{Call, Handle, Interface};
use crate::descriptor::structure::Structure;
use crate::itab::declaration::Dispatch;
use crate::itab::header::ItabRef;
use crate::itab::storage::Storage;
use crate::method_set::entry::This;
use core::any::TypeId;
use core::marker::PhantomData;

/// What are the itabs of the types that this interface lists?
///
/// # Safety
/// Invariant 14: `ITABS` has the one of each member at its index, and `select` passes on its argument.
#[doc(hidden)]
pub unsafe trait HasMembers: Dispatch {
    const ITABS: &'static [ItabRef];

    fn select<V: Visitor>(index: u16, visitor: V) -> V::Output;
}

/// What is to be done, once the index is a constant?
pub trait Visitor {
    type Output;

    fn member<const INDEX: usize>(self) -> Self::Output;
    #[track_caller]
    fn other(self) -> Self::Output;
}

struct Calling<'s, I: ?Sized, S, D: ?Sized, const METHOD: usize, F>(&'s Handle<I, S>, F, PhantomData<D>);

impl<'s, I, S, D, const METHOD: usize, F, R> Visitor for Calling<'s, I, S, D, METHOD, F>
where
    I: ?Sized + Interface,
    S: Storage,
    D: ?Sized + HasMembers,
    F: FnOnce(Call<'s>) -> R,
{
    type Output = R;

    #[inline(always)]
    fn member<const INDEX: usize>(self) -> R {
        let (slot, inline, is_pointer, nominal) = const {
            let (itab, header) = (D::ITABS[INDEX], D::ITABS[INDEX].header());
            assert!(header.member as usize == INDEX);
            let is_pointer = matches!(header.descriptor.structure, Structure::Pointer { .. });
            (itab.slots()[METHOD], header.inline, is_pointer, header.nominal)
        };
        // Only a pointer can have two itabs: one of its methods, and one of a hand-written impl.
        if is_pointer && self.0.0.itab().header().nominal != nominal {
            return self.other();
        }
        // SAFETY: the value is of that itab's type, since it has its index (invariant 14).
        (self.1)(Call { this: This::at(unsafe { self.0.0.data_if(inline) }), slot })
    }

    #[inline(always)]
    fn other(self) -> R {
        // SAFETY: `call_member` was promised that there is such a method.
        (self.1)(unsafe { Handle::call::<D>(self.0, METHOD) })
    }
}

/// Gives `call` what [`Handle::call`] would.
///
/// # Safety
/// `D` declares a method with the index `METHOD`.
#[inline(always)]
#[track_caller]
pub unsafe fn call_member<'s, D, const METHOD: usize, I, S, R>(
    handle: &'s Handle<I, S>,
    call: impl FnOnce(Call<'s>) -> R,
) -> R
where
    I: ?Sized + Interface,
    S: Storage,
    D: ?Sized + HasMembers,
{
    let calling = Calling::<I, S, D, METHOD, _>(handle, call, PhantomData);
    // An interface that embeds `D` may number the types otherwise.
    if const { S::IS_NOTHING } || TypeId::of::<I::Base>() != TypeId::of::<D>() {
        return calling.other();
    }
    D::select(handle.0.itab().header().member, calling)
}
