//! What the compiler knows of a switch's arms: on a closed interface, which member each takes, and which members
//! none takes.

use super::cast::Subject;
use crate::descriptor::probe::Sniff;
use crate::interface::handle::Interface;
use crate::interface::target::{Target, ToConcrete, ToInterface};
use crate::itab::declaration::Declaration;
use crate::itab::header::NIL_MEMBER;
use crate::itab::members::{Closed, Left, Lists, Member, Nowhere, Open, Position, Right};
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

/// Stands in a tree for a member that has its arm.
pub struct Taken;

/// What do these cases leave of a tree of members?
pub trait Takes<Tree> {
    type Left;
}
impl<Tree, A: Takes<Tree>, B: Takes<A::Left>> Takes<Tree> for (A, B) {
    type Left = B::Left;
}
impl<Tree: Without<P::Way>, P: Position> Takes<Tree> for Token<OfMember<P>> {
    type Left = Tree::Left;
}
macro_rules! taking_no_member {
    ($($case:ty),*) => { $(
        impl<Tree> Takes<Tree> for $case {
            type Left = Tree;
        }
    )* };
}
taking_no_member!((), Token<OfNil>, Token<OfAny>, Token<Asked>);

/// What is this tree without the member at the end of the way?
pub trait Without<Way> {
    type Left;
}
impl<Tree> Without<Nowhere> for Tree {
    type Left = Tree;
}
impl<Leaf> Without<()> for Leaf {
    type Left = Taken;
}
impl<A: Without<Way>, B, Way> Without<Left<Way>> for (A, B) {
    type Left = (A::Left, B);
}
impl<A, B: Without<Way>, Way> Without<Right<Way>> for (A, B) {
    type Left = (A, B::Left);
}

/// Which members are left in this tree: [`Taken`] for none, or else a `Member` of their types in pairs?
pub trait Remaining {
    type Names;
}
impl Remaining for Taken {
    type Names = Self;
}
impl<T> Remaining for Member<T> {
    type Names = Self;
}
impl<A: Remaining<Names: Join<B::Names>>, B: Remaining> Remaining for (A, B) {
    type Names = <A::Names as Join<B::Names>>::Both;
}

/// What are the names of both?
pub trait Join<Other> {
    type Both;
}
impl<Other> Join<Other> for Taken {
    type Both = Other;
}
impl<T> Join<Taken> for Member<T> {
    type Both = Self;
}
impl<T, U> Join<Member<U>> for Member<T> {
    type Both = Member<(T, U)>;
}

/// Do these unguarded cases take every member?
pub trait ExhaustedBy<Cases> {}
impl<Cases> ExhaustedBy<Cases> for Open {}
impl<Cases, Lister: ?Sized, Tree> ExhaustedBy<Cases> for Closed<Lister, Tree> where
    Cases: Takes<Tree, Left: Remaining<Names: NoneLeft>>
{
}

/// Is no member left?
pub trait NoneLeft {}
impl NoneLeft for Taken {}
impl<Missing> NoneLeft for Member<Missing> where (): HasArmFor<Missing> {}

/// Does the switch have the arm? It never does. The question hangs on `()`, since only then is its message shown.
#[diagnostic::on_unimplemented(
    message = "this type switch has no arm for `{Missing}`",
    label = "the interface is closed, and each of its types needs an arm",
    note = "add an arm without a guard for each, or `_ => ..` as the last arm"
)]
pub trait HasArmFor<Missing> {}
