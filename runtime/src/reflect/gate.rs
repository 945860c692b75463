//! Tells the adapter of a method that takes a `&dyn` whether a lifetime hides in its signature.

use super::arguments::owned_text;
use super::error::{Cause, Outcome};
use crate::Any;
use core::marker::PhantomData;

/// `F` is `(fn(&()) -> Result, fn(Objects), *const Text)`, where elision binds each lifetime that is hidden.
pub struct Gate<F>(PhantomData<F>);

pub fn gate<F>() -> Gate<F> {
    Gate(PhantomData)
}

/// Are the result and the objects free of bound lifetimes, and is the text a real `str`?
pub trait HidesNothing {}
impl<R, Objects> HidesNothing for (fn(&()) -> R, fn(Objects), *const str) {}

pub struct Open;
impl Open {
    pub fn lend<A>(&self, argument: A) -> A {
        argument
    }

    pub fn keep<R>(&self, result: R) -> R {
        result
    }

    pub fn own_text(&self, text: &str) -> Any {
        owned_text(text)
    }
}

/// It has no value, so the method is never called. It cuts each lifetime's tie, so that the call compiles.
pub enum Shut {}
impl Shut {
    pub fn lend<A, Parameter>(&self, _: A) -> Parameter {
        match *self {}
    }

    pub fn keep<R>(&self, _: R) {}

    pub fn own_text<Text>(&self, _: Text) -> Any {
        match *self {}
    }
}

impl<F: HidesNothing> Gate<F> {
    pub fn __goiface_enter(self, _: &'static str) -> Outcome<Open> {
        Ok(Open)
    }
}

/// What comes of a hidden lifetime?
pub trait GateFallback: Sized {
    fn __goiface_enter(self, method: &'static str) -> Outcome<Shut> {
        Err(Cause::NotCallable(method).into())
    }
}
impl<F> GateFallback for Gate<F> {}
