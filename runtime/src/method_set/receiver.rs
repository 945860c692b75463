//! How a method takes its value: as a type for the solver, and as a [`Receiver`] for the run time.

use super::flag::{Bool, No, Yes};
use core::marker::PhantomData;

/// `&self`.
pub struct Shared;
/// `&mut self`.
pub struct Unique;
/// `&mut self` behind a shared pointer.
pub struct Frozen;
/// Either receiver behind a `Ptr` or a `SyncPtr`, which lends the value for each call.
pub struct Lent;
/// The receiver of an `async` method whose future is not `Send`.
pub struct Local<Recv>(PhantomData<Recv>);
/// A receiver that is no plain borrow: a [`ByValue`], [`InRc`] or [`InArc`].
pub struct Other<Kind>(PhantomData<Kind>);

/// `self` or `Box<Self>`. The method can be given a copy if `T` is `Copy`.
pub struct ByValue<T = NeverCopied>(PhantomData<T>);
pub struct NeverCopied;
/// `Rc<Self>` or `&Rc<Self>`.
pub struct InRc;
/// `Arc<Self>` or `&Arc<Self>`.
pub struct InArc;

/// The right to move a value out, which is more than [`Unique`].
pub struct Consuming;

/// Which is the greater of two rights to a value?
pub trait Right {
    const GRANT: Grant;
    type Max<R: Right>: Right;
    type AtLeastUnique: Right;
}
impl Right for Shared {
    const GRANT: Grant = Grant::Shared;
    type Max<R: Right> = R;
    type AtLeastUnique = Unique;
}
impl Right for Unique {
    const GRANT: Grant = Grant::Unique;
    type Max<R: Right> = R::AtLeastUnique;
    type AtLeastUnique = Self;
}
impl Right for Consuming {
    const GRANT: Grant = Grant::Consuming;
    type Max<R: Right> = Self;
    type AtLeastUnique = Self;
}

/// Does only a counted pointer have a method with this receiver?
pub trait IsCounted {
    type Flag: Bool;
}
macro_rules! counted {
    ($flag:ident: $([$($generics:tt)*] $receiver:ty),*) => { $(
        impl<$($generics)*> IsCounted for $receiver {
            type Flag = $flag;
        }
    )* };
}
counted!(No: [] Shared, [] Unique, [T] Other<ByValue<T>>);
counted!(Yes: [] Other<InRc>, [] Other<InArc>);
impl<Recv: IsCounted> IsCounted for Local<Recv> {
    type Flag = Recv::Flag;
}

/// A [`Right`] as a value.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Grant {
    Shared,
    Unique,
    Consuming,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Receiver {
    Shared,
    Unique,
    /// `&mut self` behind a shared pointer.
    Frozen,
    /// Either receiver behind a `Ptr` or a `SyncPtr`, which lends the value for each call.
    Lent,
    Unexposed,
    /// `self` or `Box<Self>`.
    Consuming,
    /// `self`, with code that gives it a copy. The next entry is the same method as `Consuming`.
    Copied,
    /// As `Copied`, where the type is not known to be `Copy`, so that the code must not run.
    Uncopied,
    /// `Rc<Self>` or `&Rc<Self>`. Behind that pointer it is `Shared`.
    InRc,
    InArc,
}
