//! Which members of a closed interface no arm of a switch takes.

use super::arms::{Asked, OfAny, OfMember, OfNil, Token};
use crate::itab::members::{Closed, Left, Member, Nowhere, Open, Position, Right};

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

/// Does the switch have the arm? It never does. The question hangs on `()`, since only then is its message
/// shown.
#[diagnostic::on_unimplemented(
    message = "this type switch has no arm for `{Missing}`",
    label = "the interface is closed, and each of its types needs an arm",
    note = "add an arm without a guard for each, or `_ => ..` as the last arm"
)]
pub trait HasArmFor<Missing> {}
