//! The itabs of the members of a closed interface. To make one proves that the member satisfies it.

use super::{Storable, Stores};
use crate::itab::declaration::{Declaration, FindMember};
use crate::itab::header::ItabRef;
use crate::itab::members::{Closed, Member, Members, Open};
use core::any::TypeId;

/// The itab that `Iface::new` gives the type.
pub const fn member_itab<D: ?Sized, T: Storable<D, How>, How: Stores<T, D>>() -> ItabRef {
    How::ITAB.0
}

pub fn find_member(itabs: &[ItabRef], id: TypeId) -> Option<ItabRef> {
    itabs.iter().copied().find(|itab| itab.header().id == id)
}

/// Which of these members has the id, and what is its itab for `D`? `How` is a tree of ways to store one.
pub trait ItabsFor<D: ?Sized, How> {
    fn find(id: TypeId) -> Option<ItabRef>;
}
impl<D: ?Sized> ItabsFor<D, ()> for Open {
    fn find(_: TypeId) -> Option<ItabRef> {
        None
    }
}
impl<D: ?Sized, How, Lister: ?Sized, Tree: ItabsFor<D, How>> ItabsFor<D, How> for Closed<Lister, Tree> {
    fn find(id: TypeId) -> Option<ItabRef> {
        Tree::find(id)
    }
}
impl<D: ?Sized, A, B, Left: ItabsFor<D, A>, Right: ItabsFor<D, B>> ItabsFor<D, (A, B)> for (Left, Right) {
    fn find(id: TypeId) -> Option<ItabRef> {
        Left::find(id).or_else(|| Right::find(id))
    }
}
impl<D: ?Sized, T: Storable<D, How>, How: Stores<T, D>> ItabsFor<D, How> for Member<T> {
    fn find(id: TypeId) -> Option<ItabRef> {
        find_member(&[How::ITAB.0], id)
    }
}

/// For an interface that lists no type, and may embed one that does.
pub const fn inherited_members<D: ?Sized + Declaration<Members: ItabsFor<D, How>>, How>() -> Option<FindMember>
{
    if D::Members::CLOSED { Some(D::Members::find) } else { None }
}
