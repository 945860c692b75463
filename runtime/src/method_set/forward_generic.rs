//! Lets a signature without a body search embedded fields whose types name a parameter.
//!
//! Whether their methods are known depends on the block's bounds. So a probe tries the search, and hands
//! `forward` a receiver with those fields only if it finds the method.

use super::forward::{Borrow, Destination, Forwards};
use super::promotion::Deeper;
use super::search::Find;
use core::marker::PhantomData;

/// Which embedded fields does [`Forwards`] leave out?
///
/// # Safety
/// Invariant 3: `Fields` is the tree of all of `Self`'s embedded fields.
#[doc(hidden)]
pub unsafe trait EmbedsParameter {
    type Fields;
}

/// Stands for a `T` whose embedded fields are all searched.
pub struct Whole<T>(PhantomData<T>);

#[diagnostic::do_not_recommend]
// SAFETY: only `Searching` leads here, and it gives the address of a `T`.
unsafe impl<T: EmbedsParameter> Forwards for Whole<T> {
    type Searched = T::Fields;
    type Sole = ();
}

pub struct Searching<B>(B);

impl<'a, B: Borrow<'a>> Borrow<'a> for Searching<B> {
    type Of = Whole<B::Of>;
    type Kind = B::Kind;
    type Narrowed<Field: 'a> = B::Narrowed<Field>;

    #[inline(always)]
    fn address(self) -> *mut () {
        self.0.address()
    }

    #[inline(always)]
    unsafe fn narrow<Field: 'a>(field: *mut Field) -> Self::Narrowed<Field> {
        // SAFETY: the caller's promise.
        unsafe { B::narrow(field) }
    }
}

/// The receiver of a forward, with the arguments that `forward` will get.
pub struct Trial<'a, Name, Sig, Needs, B>(B, PhantomData<(&'a (), *mut (Name, Sig, Needs))>);

#[inline(always)]
pub fn trial<'a, Name, Sig, Needs, B: Borrow<'a>>(outer: B) -> Trial<'a, Name, Sig, Needs, B> {
    Trial(outer, PhantomData)
}

impl<'a, Name, Sig, Needs, B, What> Trial<'a, Name, Sig, Needs, B>
where
    B: Borrow<'a, Of: EmbedsParameter<Fields: Find<Name, Out = Deeper<What>>>>,
    Deeper<What>: Destination<'a, Searching<B>, Sig, Needs, ()>,
{
    #[inline(always)]
    pub fn __goiface_receiver(self) -> Searching<B> {
        Searching(self.0)
    }
}

/// What is the receiver if the search finds nothing that fits?
pub trait TrialFallback<B> {
    fn __goiface_receiver(self) -> B;
}
impl<Name, Sig, Needs, B> TrialFallback<B> for Trial<'_, Name, Sig, Needs, B> {
    #[inline(always)]
    fn __goiface_receiver(self) -> B {
        self.0
    }
}
