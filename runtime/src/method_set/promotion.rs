//! Go's selector rule in the trait solver: the shallowest name wins, and a tie hides it.

use super::flag::No;
use super::path::Sharing;
use super::receiver::{ByValue, Frozen, InArc, InRc, Lent, Local, Other, Shared, Unique};
use super::search::{Callable, Find, Found, Hidden, Missing};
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
/// that is [`Sharing`] or not (`No`)?
pub trait Behind<Step> {
    type Out;
}
pub struct Embedding;

impl<Finding> Behind<No> for Finding {
    type Out = Finding;
}

/// What becomes of an [`Other`] receiver right behind a shared pointer that `Counts`?
pub trait HeldIn<Counts> {
    type Out;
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

    // A counted pointer holds the outer value, and not the one that is embedded.
    [C, Finding: Behind<Sharing>] Deeper<Finding>: Behind<Sharing<C>> => Deeper<Finding::Out>;
    [C, Why] Missing<Why>: Behind<Sharing<C>> => Self;
    [C] Found<Tie>: Behind<Sharing<C>> => Self;
    [C] Found<Hidden>: Behind<Sharing<C>> => Self;
    [C, Sig, O] Found<Callable<Shared, Sig, O>>: Behind<Sharing<C>> => Self;
    [C, Sig, O] Found<Callable<Frozen, Sig, O>>: Behind<Sharing<C>> => Self;
    [C, Sig, O] Found<Callable<Unique, Sig, O>>: Behind<Sharing<C>> => Found<Callable<Frozen, Sig>>;
    [C, Sig, O] Found<Callable<Lent, Sig, O>>: Behind<Sharing<C>> => Self;
    [C, Sig, O] Found<Callable<Local<Shared>, Sig, O>>: Behind<Sharing<C>> => Self;
    [C, Sig, O] Found<Callable<Local<Unique>, Sig, O>>: Behind<Sharing<C>> => Found<Callable<Frozen, Sig>>;
    [C, K: HeldIn<C>, Sig, O] Found<Callable<Other<K>, Sig, O>>: Behind<Sharing<C>> =>
        Found<Callable<K::Out, Sig>>;
    [C, K: HeldIn<C>, Sig, O] Found<Callable<Local<Other<K>>, Sig, O>>: Behind<Sharing<C>> =>
        Found<Callable<Local<K::Out>, Sig>>;

    [C, T] ByValue<T>: HeldIn<C> => Other<Self>;
    [] InRc: HeldIn<InRc> => Shared;
    [] InRc: HeldIn<InArc> => Other<Self>;
    [] InRc: HeldIn<()> => Other<Self>;
    [] InArc: HeldIn<InArc> => Shared;
    [] InArc: HeldIn<InRc> => Other<Self>;
    [] InArc: HeldIn<()> => Other<Self>;

    [Finding: Behind<Lent>] Deeper<Finding>: Behind<Lent> => Deeper<Finding::Out>;
    [Why] Missing<Why>: Behind<Lent> => Self;
    [] Found<Tie>: Behind<Lent> => Self;
    [] Found<Hidden>: Behind<Lent> => Self;
    [Sig, Optional] Found<Callable<Shared, Sig, Optional>>: Behind<Lent> => Found<Callable<Lent, Sig>>;
    [Sig, Optional] Found<Callable<Unique, Sig, Optional>>: Behind<Lent> => Found<Callable<Lent, Sig>>;
    [Sig, O] Found<Callable<Local<Shared>, Sig, O>>: Behind<Lent> => Found<Callable<Lent, Sig>>;
    [Sig, O] Found<Callable<Local<Unique>, Sig, O>>: Behind<Lent> => Found<Callable<Lent, Sig>>;
    [K, Sig, Optional] Found<Callable<Other<K>, Sig, Optional>>: Behind<Lent> => Self;
    [K, Sig, Optional] Found<Callable<Local<Other<K>>, Sig, Optional>>: Behind<Lent> => Self;
    [Sig, Optional] Found<Callable<Frozen, Sig, Optional>>: Behind<Lent> => Self;
    [Sig, Optional] Found<Callable<Lent, Sig, Optional>>: Behind<Lent> => Self;
}
