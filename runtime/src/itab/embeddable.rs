//! Tells whether a supertrait is an interface, and whether it is closed.

use super::declaration::{Declaration, Empty, NotEmpty};
use super::members::Members;
use crate::descriptor::probe::Probe;
use core::panic::{RefUnwindSafe, UnwindSafe};

/// Can an interface embed the trait of this `dyn`?
pub trait Embeddable {
    const ANSWER: bool = true;
}
impl<D: ?Sized + NotEmpty> Embeddable for D {
    const ANSWER: bool = D::EMBEDS_ONLY_INTERFACES;
}
impl Embeddable for dyn Empty {}
impl Embeddable for dyn Unpin {}
impl Embeddable for dyn UnwindSafe {}
impl Embeddable for dyn RefUnwindSafe {}

/// Is this interface closed?
pub trait IsClosed {
    const ANSWER: bool;
}
impl<D: ?Sized + Declaration> IsClosed for D {
    const ANSWER: bool = D::Members::CLOSED;
}

/// What is the answer to the question that this type stands for? Without an impl, it is no.
pub trait Asked {
    const ANSWER: bool;
}
impl<T: Asked> Probe<T> {
    pub const __GOIFACE_ANSWER: bool = T::ANSWER;
}

/// Which value can stand for any argument of a const parameter of this type?
pub trait Constant {
    const ANY: Self;
}

macro_rules! constants {
    ($($ty:ty),* = $value:literal) => { $(
        impl Constant for $ty {
            const ANY: Self = $value;
        }
    )* };
}
constants!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize = 0);
constants!(bool = false);
constants!(char = ' ');
