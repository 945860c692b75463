//! Finds the field that a signature without a body forwards to.

use super::block::Missing;
use super::name::{Bool, No, Yes};
use super::path::Path;
use super::promotion::{At, Hit, Resolve, Site};
use core::marker::PhantomData;

/// # Safety
/// Invariant 3: `Searched` is a tree of `Self`'s embedded fields, and `Sole` is `()` or the type
/// of a field and the path to it.
#[diagnostic::on_unimplemented(
    message = "no field of `{Self}` is known to have this method",
    label = "this signature has no body",
    note = "a signature forwards to the embedded field that has the method, or else to the only field",
    note = "give the method a body"
)]
pub unsafe trait Forwards {
    /// Empty if a field's type is a parameter, whose methods are not known in the block.
    type Searched;
    /// The only embedded field or, failing that, the only field.
    type Sole;
}

#[diagnostic::on_unimplemented(
    message = "no embedded field of `{T}` has this method",
    label = "this signature has no body",
    note = "give the method a body"
)]
pub trait SoleField<T> {
    type Field;
    type Path: Path;
}
impl<T, Field, P: Path> SoleField<T> for (Field, P) {
    type Field = Field;
    type Path = P;
}

/// Only this crate can name the trait.
#[diagnostic::on_unimplemented(
    message = "ambiguous selector: two embedded fields have this method at one depth",
    label = "this signature has no body",
    note = "give the method a body that calls the field you mean"
)]
pub trait Destination<T> {
    type Owner;
    type Path: Path;
}
impl<T: Forwards<Sole = Sole>, Sole: SoleField<T>> Destination<T> for Missing {
    type Owner = Sole::Field;
    type Path = Sole::Path;
}
impl<T, Depth, M, Holder: ?Sized, Part, Owner, P: Path> Destination<T>
    for At<Depth, Hit<M, Site<Holder, Part, Owner>, P>>
{
    type Owner = Owner;
    type Path = P;
}

/// What the embedded fields of `T` have under `Name`.
pub type Promoted<T, Name> = <<T as Forwards>::Searched as Resolve<Name>>::Out;

/// The strongest borrow that a path allows, by whether it is shared.
pub trait Borrow {
    type Of<'a, T: 'a>;

    /// # Safety
    /// The target may be borrowed so for `'a`.
    unsafe fn of<'a, T>(target: *mut T) -> Self::Of<'a, T>;
}
impl Borrow for Yes {
    type Of<'a, T: 'a> = &'a T;

    #[inline(always)]
    unsafe fn of<'a, T>(target: *mut T) -> &'a T {
        // SAFETY: the caller's promise.
        unsafe { &*target }
    }
}
impl Borrow for No {
    type Of<'a, T: 'a> = &'a mut T;

    #[inline(always)]
    unsafe fn of<'a, T>(target: *mut T) -> &'a mut T {
        // SAFETY: the caller's promise.
        unsafe { &mut *target }
    }
}

pub struct Forward<Found>(PhantomData<Found>);

impl<Found> Forward<Found> {
    /// # Safety
    /// `Found` is [`Promoted`] for `T`. The caller may see `T`'s private fields.
    #[inline(always)]
    pub unsafe fn shared<T, Owner>(outer: &T) -> &Owner
    where
        Found: Destination<T, Owner = Owner>,
    {
        // SAFETY: the path leads from a `T` to its owner (invariant 3).
        unsafe { &*Found::Path::walk((&raw const *outer).cast_mut().cast()).cast() }
    }

    /// # Safety
    /// As for `shared`.
    #[inline(always)]
    pub unsafe fn unique<T, Owner, IsShared>(outer: &mut T) -> IsShared::Of<'_, Owner>
    where
        Found: Destination<T, Owner = Owner, Path: Path<Shared = IsShared>>,
        IsShared: Bool + Borrow,
    {
        // SAFETY: as in `shared`, and the borrow is mutable only if the path allows it.
        unsafe { IsShared::of(Found::Path::walk((&raw mut *outer).cast()).cast()) }
    }
}
