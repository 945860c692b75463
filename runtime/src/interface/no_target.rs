//! A second blanket impl of [`Target`], which never applies.
//!
//! rustc commits to a sole impl. It would take the `dyn` of a plain trait for a concrete type, and report
//! each thing that is wrong with that. Of two impls it tries both, and says only that it is no target.

use super::target::{Cast, Target, Wanted};
use crate::itab::header::ItabRef;
use crate::itab::storage::{Owned, Storage};
use crate::method_set::receiver::Grant;
use core::any::type_name;
use core::marker::PhantomData;

/// Every crate knows for good that it has no size, so the impl overlaps with none. No user's bound can
/// name it to say otherwise.
type NeverSized<T> = (PhantomData<T>, [ToNothing]);

// SAFETY: the bound never holds.
#[doc(hidden)]
#[diagnostic::do_not_recommend]
unsafe impl<T: ?Sized + 'static> Target for T
where
    NeverSized<T>: Sized,
{
    type Shared<'a> = ();
    type Unique<'a> = ();
    type Owned = ();
    type Kind = ToNothing;
}

pub enum ToNothing {}
impl<T: ?Sized + Target> Cast<T> for ToNothing {
    const WANTED: Wanted = Wanted::Concrete(type_name::<T>);
    type Found = Self;

    fn find(_: ItabRef, _: Grant) -> Option<Self> {
        None
    }

    unsafe fn shared<'a>(_: &impl Storage, found: Self) -> T::Shared<'a> {
        match found {}
    }

    unsafe fn unique<'a>(_: &impl Storage, found: Self) -> T::Unique<'a> {
        match found {}
    }

    unsafe fn owned(_: Owned, found: Self) -> T::Owned {
        match found {}
    }
}
