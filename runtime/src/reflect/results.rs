//! Tells the adapter of a method whether an `Any` can hold its result, in which a lifetime may hide.

use super::error::{Cause, Outcome};
use core::marker::PhantomData;

/// `F` is `fn(&()) -> R`, where elision ties `R` as in the method.
pub struct Returning<F>(PhantomData<F>);

pub fn returning<F>() -> Returning<F> {
    Returning(PhantomData)
}

/// Is the result free of the parameter's lifetime?
pub trait Owns {}
impl<R> Owns for fn(&()) -> R {}

pub struct Kept;
impl Kept {
    pub fn pass<R>(self, result: R) -> R {
        result
    }
}

/// It has no value, so that the method is never called.
pub enum Refused {}
impl Refused {
    pub fn pass<R>(self, _: R) {}
}

impl<F: Owns> Returning<F> {
    pub fn __goiface_result(self, _: &'static str) -> Outcome<Kept> {
        Ok(Kept)
    }
}

/// What comes of a result that borrows?
pub trait ResultFallback: Sized {
    fn __goiface_result(self, method: &'static str) -> Outcome<Refused> {
        Err(Cause::NotCallable(method).into())
    }
}
impl<F> ResultFallback for Returning<F> {}
