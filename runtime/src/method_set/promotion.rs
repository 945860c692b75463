//! Go's selector rule in the trait solver: the shallowest name wins, and a tie hides it.

use super::block::{Method, Missing};
use super::path::{Root, Then};
use core::marker::PhantomData;

/// Searches a `Source`. `Out` is `Missing` or `At`.
pub trait Resolve<Name> {
    type Out;
}

/// `Found` is a [`Hit`] or a [`Tie`].
pub struct At<Depth, Found>(PhantomData<(Depth, Found)>);
/// A [`Method`], the [`Site`] of its code, and the path to its receiver.
pub struct Hit<Method, Site, P>(PhantomData<(Method, Site, P)>);
pub struct Tie;
/// The code is among `Holder`'s entries for `Part`.
pub struct Site<Holder: ?Sized, Part>(PhantomData<(Part, Holder)>);

pub struct Zero;
pub struct Next<Depth>(PhantomData<Depth>);

/// Turns the result of [`Find`](super::block::Find) into that of [`Resolve`].
pub trait Locate<Site> {
    type Out;
}
impl<S> Locate<S> for Missing {
    type Out = Missing;
}
impl<S, Name, Recv, Sig, const INDEX: usize, Optional> Locate<S>
    for Method<Name, Recv, Sig, INDEX, Optional>
{
    type Out = At<Zero, Hit<Self, S, Root>>;
}

/// Puts one more step in front of the path.
pub trait Behind<Step> {
    type Out;
}
impl<Step> Behind<Step> for Missing {
    type Out = Missing;
}
impl<Step, Depth> Behind<Step> for At<Depth, Tie> {
    type Out = Self;
}
impl<Step, Depth, M, S, P> Behind<Step> for At<Depth, Hit<M, S, P>> {
    type Out = At<Depth, Hit<M, S, Then<Step, P>>>;
}

pub trait Deeper {
    type Out;
}
impl Deeper for Missing {
    type Out = Missing;
}
impl<Depth, Found> Deeper for At<Depth, Found> {
    type Out = At<Next<Depth>, Found>;
}

/// Searches the embedded fields only if the type has no such method itself.
pub trait OrPromoted<Embedded, Name> {
    type Out;
}
impl<Embedded: Resolve<Name, Out = Found>, Name, Found: Deeper> OrPromoted<Embedded, Name> for Missing {
    type Out = Found::Out;
}
impl<Embedded, Name, Depth, Found> OrPromoted<Embedded, Name> for At<Depth, Found> {
    type Out = Self;
}

pub trait Shallowest<Other> {
    type Out;
}
impl<Other> Shallowest<Other> for Missing {
    type Out = Other;
}
impl<Depth, Found> Shallowest<Missing> for At<Depth, Found> {
    type Out = Self;
}
impl<Depth: Compare<OtherDepth>, Found, OtherDepth, Other> Shallowest<At<OtherDepth, Other>>
    for At<Depth, Found>
{
    type Out = Depth::Choose<Self, At<Depth, Tie>, At<OtherDepth, Other>>;
}

pub trait Compare<Other> {
    type Choose<Less, Equal, Greater>;
}
impl Compare<Zero> for Zero {
    type Choose<Less, Equal, Greater> = Equal;
}
impl<B> Compare<Next<B>> for Zero {
    type Choose<Less, Equal, Greater> = Less;
}
impl<A> Compare<Zero> for Next<A> {
    type Choose<Less, Equal, Greater> = Greater;
}
impl<A: Compare<B>, B> Compare<Next<B>> for Next<A> {
    type Choose<Less, Equal, Greater> = A::Choose<Less, Equal, Greater>;
}

impl<Name> Resolve<Name> for () {
    type Out = Missing;
}
impl<Name, Left, Right, InLeft, InRight> Resolve<Name> for (Left, Right)
where
    Left: Resolve<Name, Out = InLeft>,
    Right: Resolve<Name, Out = InRight>,
    InLeft: Shallowest<InRight>,
{
    type Out = InLeft::Out;
}
