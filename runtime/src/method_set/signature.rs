//! A method's signature as a type, and the proof that a macro has spelled it truly (invariant 9).

use core::marker::PhantomData;

/// The receiver in the type `for<'s> fn(This<'s>, Args..) -> R`, which is a method's signature. It
/// is passed as any thin pointer is, so a method's own address can fill a slot.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct This<'s>(*mut (), PhantomData<&'s ()>);

impl This<'_> {
    /// The caller chooses the lifetime, which must be that of a borrow of the value (invariant 5).
    #[inline(always)]
    pub(crate) fn at(address: *mut ()) -> Self {
        Self(address, PhantomData)
    }
}

/// Turns a reference into a [`This`] of the same lifetime, with no function for rustc to instantiate.
#[repr(C)]
pub union SharedThis<'s, T> {
    pub from: &'s T,
    pub this: This<'s>,
}

/// As [`SharedThis`].
#[repr(C)]
pub union UniqueThis<'s, T> {
    pub from: &'s mut T,
    pub this: This<'s>,
}

/// Gives the result type of `fn(&'s ()) -> R`, in which the compiler has tied every elided
/// lifetime to `'s`, even one that a macro cannot see, as in `Cow<str>`.
pub trait Returns {
    type Output: ?Sized;
}
impl<Receiver, R: ?Sized> Returns for fn(Receiver) -> R {
    type Output = R;
}

/// The methods of one block or interface. `Here` is a type that is private to the expansion, which
/// lets the impl name private types.
///
/// # Safety
/// Invariant 9: the impl has no parameter but the user's. Each of `Pointers` is the signature of an
/// exposed method in `Methods`, with a reference to `Self` for [`This`].
pub unsafe trait Signatures<Here> {
    type Methods;
    type Pointers;
    /// The methods themselves, so rustc has checked each against its signature.
    const POINTERS: Self::Pointers;

    /// Never called. Its closures call the methods, which checks the implied bounds that the
    /// coercion in `POINTERS` skips (rust-lang/rust#25860).
    fn prove() -> Self::Pointers;
}

/// Names the signature of method `INDEX` of a generic interface, as an alias does for any other.
pub trait SignatureAt<Here, const INDEX: usize> {
    type Out;
}
