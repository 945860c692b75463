//! Go's selector rule in the trait solver: the shallowest name wins, and a tie hides it.

use super::flag::{No, Yes};
use super::search::{Callable, Find, Found, Frozen, Hidden, Lent, Local, Missing, Shared, Unique};
use core::marker::PhantomData;

/// A finding one level of embedding down.
pub struct Deeper<Finding>(PhantomData<Finding>);
pub struct Tie;

impl<Name, Left, Right, InLeft, InRight> Find<Name> for (Left, Right)
where
    Left: Find<Name, Out = InLeft>,
    Right: Find<Name, Out = InRight>,
    InLeft: Shallowest<InRight>,
{
    type Out = InLeft::Out;
}

/// Which of two findings wins?
pub trait Shallowest<Other> {
    type Out;
}
impl<Other, Why> Shallowest<Other> for Missing<Why> {
    type Out = Other;
}
impl<A: Shallowest<B>, B> Shallowest<Deeper<B>> for Deeper<A> {
    type Out = Deeper<A::Out>;
}

/// What does a type have under the name, if this is what its own blocks have?
pub trait OrPromoted<Embedded, Name> {
    type Out;
}
impl<Embedded, Name, What> OrPromoted<Embedded, Name> for Found<What> {
    type Out = Self;
}
impl<Embedded: Find<Name>, Name, Why> OrPromoted<Embedded, Name> for Missing<Why> {
    type Out = Embedded::Out;
}

/// What is left of a finding behind a `Step`: an [`Embedding`], an upcast, a cell ([`Lent`]), or a pointer
/// that is shared (`Yes`) or not?
pub trait Behind<Step> {
    type Out;
}
pub struct Embedding;

impl<Finding> Behind<No> for Finding {
    type Out = Finding;
}
impl<Finding: Behind<Yes>> Behind<Yes> for Deeper<Finding> {
    type Out = Deeper<Finding::Out>;
}

macro_rules! rules {
    ($([$($generics:tt)*] $finding:ty: $rule:path => $out:ty;)*) => { $(
        impl<$($generics)*> $rule for $finding {
            type Out = $out;
        }
    )* };
}
rules! {
    [A, Why] Found<A>: Shallowest<Missing<Why>> => Self;
    [A, B] Found<A>: Shallowest<Found<B>> => Found<Tie>;
    [A, B] Found<A>: Shallowest<Deeper<B>> => Self;
    [A, Why] Deeper<A>: Shallowest<Missing<Why>> => Self;
    [A, B] Deeper<A>: Shallowest<Found<B>> => Found<B>;

    [Why] Missing<Why>: Behind<Embedding> => Missing;
    [What] Found<What>: Behind<Embedding> => Deeper<Self>;
    [Finding] Deeper<Finding>: Behind<Embedding> => Deeper<Self>;

    [Why] Missing<Why>: Behind<Yes> => Self;
    [] Found<Tie>: Behind<Yes> => Self;
    [] Found<Hidden>: Behind<Yes> => Self;
    [Sig, Optional] Found<Callable<Shared, Sig, Optional>>: Behind<Yes> => Self;
    [Sig, Optional] Found<Callable<Frozen, Sig, Optional>>: Behind<Yes> => Self;
    [Sig, Optional] Found<Callable<Unique, Sig, Optional>>: Behind<Yes> => Found<Callable<Frozen, Sig>>;
    [Sig, Optional] Found<Callable<Lent, Sig, Optional>>: Behind<Yes> => Self;
    [Sig, Optional] Found<Callable<Local<Shared>, Sig, Optional>>: Behind<Yes> => Self;
    [Sig, O] Found<Callable<Local<Unique>, Sig, O>>: Behind<Yes> => Found<Callable<Frozen, Sig>>;

    [Finding: Behind<Lent>] Deeper<Finding>: Behind<Lent> => Deeper<Finding::Out>;
    [Why] Missing<Why>: Behind<Lent> => Self;
    [] Found<Tie>: Behind<Lent> => Self;
    [] Found<Hidden>: Behind<Lent> => Self;
    [Sig, Optional] Found<Callable<Shared, Sig, Optional>>: Behind<Lent> => Found<Callable<Lent, Sig>>;
    [Sig, Optional] Found<Callable<Unique, Sig, Optional>>: Behind<Lent> => Found<Callable<Lent, Sig>>;
    [R, Sig, Optional] Found<Callable<Local<R>, Sig, Optional>>: Behind<Lent> => Found<Callable<Lent, Sig>>;
    [Sig, Optional] Found<Callable<Frozen, Sig, Optional>>: Behind<Lent> => Self;
    [Sig, Optional] Found<Callable<Lent, Sig, Optional>>: Behind<Lent> => Self;
}
