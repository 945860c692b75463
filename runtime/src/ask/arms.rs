//! What the compiler knows of a switch's arms: on a closed interface, which member each takes.

use super::cast::Subject;
use crate::descriptor::probe::Sniff;
use crate::interface::handle::Interface;
use crate::interface::target::{Target, ToConcrete, ToInterface};
use crate::itab::declaration::Declaration;
use crate::itab::header::NIL_MEMBER;
use crate::itab::members::{Closed, Lists, Open, Position};
use crate::value::held::Stored;
use core::marker::PhantomData;

pub type Base<S> = <<<S as Subject>::Value as Stored>::Interface as Interface>::Base;

/// A value that stands for a type.
pub struct Token<T>(PhantomData<fn() -> T>);
impl<T> Clone for Token<T> {
    fn clone(&self) -> Self {
        *self
    }
}
impl<T> Copy for Token<T> {}
impl<T> Token<T> {
    pub const IT: Self = Self(PhantomData);
}

/// Is it known whether the interface is closed? In code that is generic over the interface, it is not.
pub trait IsSettled {}
impl IsSettled for Open {}
impl<Lister: ?Sized, Tree> IsSettled for Closed<Lister, Tree> {}

impl<S: Subject> Sniff<S>
where
    <Base<S> as Declaration>::Members: IsSettled,
{
    #[inline(always)]
    pub fn __goiface_members(self) -> Token<<Base<S> as Declaration>::Members> {
        Token::IT
    }
}

/// Takes an unknown interface for open.
pub trait MembersFallback: Sized {
    #[inline(always)]
    fn __goiface_members(self) -> Token<Open> {
        Token::IT
    }
}
impl<S> MembersFallback for Sniff<S> {}

/// The cases: of one member, of `nil`, of `_`, and one that has to be asked for.
pub struct OfMember<P>(PhantomData<P>);
pub struct OfNil;
pub struct OfAny;
pub struct Asked;

/// Which case is an arm for `T`, on an interface with these members?
pub trait CaseFor<T: ?Sized> {
    type Case;
}
impl<T: ?Sized> CaseFor<T> for Open {
    type Case = Asked;
}
impl<T: ?Sized + Target<Kind: CaseOfKind<T, Lister>>, Lister: ?Sized, Tree> CaseFor<T>
    for Closed<Lister, Tree>
{
    type Case = <T::Kind as CaseOfKind<T, Lister>>::Case;
}

/// An arm for `T` on an interface with these members, which is known to be possible.
pub struct PossibleArm<T: ?Sized, Members>(pub(super) PhantomData<fn(&T) -> Members>);

impl<T: ?Sized, Members: CaseFor<T>> PossibleArm<T, Members> {
    #[inline(always)]
    pub fn __goiface_case(self) -> Token<Members::Case> {
        Token::IT
    }
}

/// Leaves the case of a type parameter to the run time.
pub trait CaseFallback: Sized {
    #[inline(always)]
    fn __goiface_case(self) -> Token<Asked> {
        Token::IT
    }
}
impl<T: ?Sized, Members> CaseFallback for PossibleArm<T, Members> {}

/// The same question, for each kind of target.
pub trait CaseOfKind<T: ?Sized, Lister: ?Sized> {
    type Case;
}
impl<T, Lister: ?Sized + Lists<T>> CaseOfKind<T, Lister> for ToConcrete {
    type Case = OfMember<Lister::Position>;
}
impl<T: ?Sized, Lister: ?Sized> CaseOfKind<T, Lister> for ToInterface {
    type Case = Asked;
}

/// Which of this tree of cases does a member take? Only this crate can name the trait.
pub trait Cases {
    const COUNT: usize = 1;
    /// Whether the member's index alone decides.
    const BY_INDEX: bool = true;

    /// The first from `start` on. These cases begin at `offset`.
    fn first(member: u16, start: usize, offset: usize) -> Option<usize>;
}

macro_rules! cases {
    ($([$($generics:tt)*] $case:ty: |$member:pat_param| $takes:expr;)*) => { $(
        impl<$($generics)*> Cases for Token<$case> {
            #[inline(always)]
            fn first($member: u16, start: usize, offset: usize) -> Option<usize> {
                if start <= offset && $takes { Some(offset) } else { None }
            }
        }
    )* };
}
cases! {
    [P: Position] OfMember<P>: |member| member == P::INDEX;
    [] OfNil: |member| member == NIL_MEMBER;
    [] OfAny: |_| true;
}

impl Cases for Token<Asked> {
    const BY_INDEX: bool = false;

    fn first(_: u16, _: usize, _: usize) -> Option<usize> {
        None
    }
}

impl<A: Cases, B: Cases> Cases for (A, B) {
    const COUNT: usize = A::COUNT + B::COUNT;
    const BY_INDEX: bool = A::BY_INDEX && B::BY_INDEX;

    #[inline(always)]
    fn first(member: u16, start: usize, offset: usize) -> Option<usize> {
        match A::first(member, start, offset) {
            None => B::first(member, start, offset + A::COUNT),
            found => found,
        }
    }
}
