//! The methods of one block or one interface, as a type that can be searched by name.

use super::flag::No;
use super::name::digit::*;
use super::name::{Differ, Name, Pair};
use core::marker::PhantomData;

/// `Sig` is `for<'s> fn(This<'s>, Args..) -> R`.
pub struct Callable<Recv, Sig, Optional = No>(PhantomData<(Recv, Sig, Optional)>);
/// It hides deeper methods, but cannot be called through an interface.
pub struct Hidden;

/// The finding of a name among a type's own methods.
pub struct Found<What>(PhantomData<What>);
pub struct Missing<Why = ()>(PhantomData<Why>);
/// The type has no block and no embedded field. Then a forgotten `#[methods]` is one error, and not
/// one for each method.
pub struct Bare;

pub struct Named<Name, Finding>(PhantomData<(Name, Finding)>);
pub type Method<Name, Recv, Sig, Optional = No> = Named<Name, Found<Callable<Recv, Sig, Optional>>>;
pub type Unexposed<Name> = Named<Name, Found<Hidden>>;

/// Sixteen sets, chosen by the first digit of a name.
pub struct ByFirst<Sets>(PhantomData<Sets>);
/// Sixteen sets, chosen by the second digit.
pub struct BySecond<Sets>(PhantomData<Sets>);

/// One set in the place of all sixteen.
pub type Everywhere<S> = ByFirst<(S, S, S, S, S, S, S, S, S, S, S, S, S, S, S, S)>;

/// What is found under this name?
#[diagnostic::on_unimplemented(
    message = "the methods of a generic field or type are not known here",
    note = "`#[implements(..)]` does not see a method that is promoted from a field whose type names a \
            parameter; forward it with a signature that has no body",
    note = "elsewhere, bound the type by the interface itself"
)]
pub trait Find<Name> {
    type Out;
}
impl<Name> Find<Name> for () {
    type Out = Missing;
}
impl<Name, Finding> Find<Name> for Named<Name, Finding> {
    type Out = Finding;
}
impl<Name, Own, Finding> Find<Name> for Named<Own, Finding>
where
    Pair<Own, Name>: Differ,
{
    type Out = Missing;
}

macro_rules! buckets {
    ($($digit:ident $set:ident),*) => { buckets!(@each [$($set)*] $($digit $set)*); };
    (@each $sets:tt $($digit:ident $set:ident)*) => { $(
        buckets!(@one $sets $set ByFirst: Name<$digit, Other, Rest>);
        buckets!(@one $sets $set BySecond: Name<Other, $digit, Rest>);
    )* };
    (@one [$($sets:ident)*] $set:ident $node:ident: $name:ty) => {
        impl<Other, Rest, $($sets),*> Find<$name> for $node<($($sets,)*)>
        where
            $set: Find<$name>,
        {
            type Out = $set::Out;
        }
    };
}
buckets!(
    D0 S0, D1 S1, D2 S2, D3 S3, D4 S4, D5 S5, D6 S6, D7 S7,
    D8 S8, D9 S9, D10 S10, D11 S11, D12 S12, D13 S13, D14 S14, D15 S15
);
