//! The types of a closed interface, each with the index that its itab carries (invariant 14).

use super::header::NO_MEMBER;
use core::marker::PhantomData;

pub struct Open;
/// `Lister` is the interface that lists the types, and `Tree` a tree of pairs of [`Member`].
pub struct Closed<Lister: ?Sized, Tree>(PhantomData<(Tree, Lister)>);
pub struct Member<T>(PhantomData<T>);

/// What a closed interface needs of a pointer: that the pointer itself is listed.
pub struct Listing;

/// Is the interface open or closed? Only this crate can name the trait.
pub trait Members {
    const CLOSED: bool;
    /// The first of two that is closed.
    type Or<Other: Members>: Members;
    type Either<IfOpen: ?Sized, IfClosed: ?Sized>: ?Sized;
}
impl Members for Open {
    const CLOSED: bool = false;
    type Or<Other: Members> = Other;
    type Either<IfOpen: ?Sized, IfClosed: ?Sized> = IfOpen;
}
impl<Lister: ?Sized, Tree> Members for Closed<Lister, Tree> {
    const CLOSED: bool = true;
    type Or<Other: Members> = Self;
    type Either<IfOpen: ?Sized, IfClosed: ?Sized> = IfClosed;
}

/// A member's index, and the way to it in the tree: some [`Left`] and [`Right`] around `()`.
pub struct At<const INDEX: u16, Way>(PhantomData<Way>);
pub struct Left<Way>(PhantomData<Way>);
pub struct Right<Way>(PhantomData<Way>);

/// The position of an interface value, which implements the trait and is no member.
pub type Unlisted = At<NO_MEMBER, Nowhere>;
pub struct Nowhere;

/// Where in the list does a type stand?
pub trait Position {
    const INDEX: u16;
    type Way;
}
impl<const INDEX: u16, Way> Position for At<INDEX, Way> {
    const INDEX: u16 = INDEX;
    type Way = Way;
}

/// Where does this interface list `T`?
///
/// # Safety
/// Invariant 14: no two types have one index, other than that of [`Unlisted`].
#[doc(hidden)]
pub unsafe trait Lists<T> {
    type Position: Position;
}

/// Which index does an itab of `T` carry? Only this crate can name the trait.
pub trait Indexes<T> {
    const INDEX: u16;
}
impl<T> Indexes<T> for Open {
    const INDEX: u16 = NO_MEMBER;
}
impl<T, Lister: ?Sized + Lists<T>, Tree> Indexes<T> for Closed<Lister, Tree> {
    const INDEX: u16 = <Lister::Position as Position>::INDEX;
}

pub const fn member_index<M: Indexes<T>, T>() -> u16 {
    M::INDEX
}

pub const fn is_closed<M: Members>() -> bool {
    M::CLOSED
}
