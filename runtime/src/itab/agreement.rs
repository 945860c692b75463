//! Checks, where an interface is defined, that no name has two signatures in it (invariant 4).
//!
//! Each embedded interface has passed this check for all its arguments, so one declaration of a name speaks
//! for all that it has. A duplicate inside it is thus not reported again for each embedder.

use super::declaration::{Declares, Structural, Super};
use super::methods::MethodsOf;
use crate::method_set::flag::Known;
use crate::method_set::search::{Callable, Find, Found};
use crate::method_set::verdict::{HasSignature, Passes};
use core::marker::PhantomData;

/// The test that two declarations of one name are alike.
pub struct Agreement;

/// The declaration that counts for a name in an interface, and the one that does in a part of it.
pub struct Compared<InWhole, InPart>(PhantomData<(InWhole, InPart)>);

impl<Recv, Sig, Optional, PartSig, PartOptional> Passes<Agreement>
    for Compared<Found<Callable<Recv, Sig, Optional>>, Found<Callable<Recv, PartSig, PartOptional>>>
where
    Found<Callable<Recv, Sig, Optional>>: Passes<HasSignature<PartSig>>,
{
}

/// Searches both `D` and the methods `Part`, which are its own or those of one embedded interface.
pub struct Comparing<D: ?Sized, Part>(PhantomData<(Part, D)>);

impl<D: ?Sized, Part, Name, InWhole, InPart> Find<Name> for Comparing<D, Part>
where
    MethodsOf<Super<D>>: Find<Name, Out = InWhole>,
    Part: Find<Name, Out = InPart>,
{
    // Not `Compared` at once, from which the test could infer a finding.
    type Out = Once<InWhole, Once<InPart, Compared<InWhole, InPart>>>;
}
type Once<First, Then> = <First as Known<Then>>::Then;

/// Does each interface in this tree agree with `D`, which embeds them? Only this crate can name the trait.
pub trait AgreesWith<D: ?Sized> {}
impl<D: ?Sized> AgreesWith<D> for () {}
impl<D: ?Sized, Left: AgreesWith<D>, Right: AgreesWith<D>> AgreesWith<D> for (Left, Right) {}
impl<D: ?Sized, Embedded: ?Sized> AgreesWith<D> for Super<Embedded> where
    Self: Structural<D, Comparing<D, MethodsOf<Self>>, Agreement>
{
}

/// Has no name two signatures in it? To word an error, rustc tries the outermost trait with other arguments.
/// This one has none, since a search in an unknown interface never ends.
pub trait AgreesWithItself {}
impl<D: ?Sized> AgreesWithItself for D where
    D: Declares<Supers: AgreesWith<D>> + Structural<D, Comparing<D, D::Methods>, Agreement>
{
}

pub fn agrees_with_itself<D: ?Sized + AgreesWithItself>() {}
