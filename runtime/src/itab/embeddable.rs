//! Tells whether a supertrait is an interface, and whether it is closed.
//!
//! A supertrait whose arguments are parameters has no type outside its interface, and no type is known to
//! meet their bounds. So it goes in the field of a generated holder that has those bounds. rustc looks at
//! a field to decide `Unpin`, and does not check the bounds for that.

use super::declaration::{Empty, NotEmpty};
use crate::descriptor::probe::{Probe, Subject};
use core::marker::PhantomData;
use core::panic::{RefUnwindSafe, UnwindSafe};

/// Can an interface embed the trait of this `dyn`?
pub trait Embeddable {
    /// It has a size if the interface is closed.
    type Closedness;
}
impl<D: ?Sized + NotEmpty> Embeddable for D {
    type Closedness = D::Closedness;
}

macro_rules! open {
    ($($name:ident),*) => { $(
        impl Embeddable for dyn $name {
            type Closedness = ();
        }
    )* };
}
open!(Empty, Unpin, UnwindSafe, RefUnwindSafe);

/// A holder, which is embeddable if its field has a type.
pub struct Holding<Holder>(PhantomData<Holder>);
impl<Holder: Unpin> Embeddable for Holding<Holder> {
    type Closedness = Holder;
}

/// Which type does a holder's field have for the supertrait `D`?
pub trait Question<D: ?Sized> {
    type Field;
}

pub struct IsInterface;
impl<D: ?Sized + Embeddable> Question<D> for IsInterface {
    type Field = D::Closedness;
}

/// It fails if a default of the supertrait, such as `U = T::Out`, needs a bound that [`AnyArgument`] lacks.
pub struct IsType;
impl<D: ?Sized> Question<D> for IsType {
    type Field = ();
}

/// Any type argument. It is unsized, so that most blanket impls fail before their other bounds are tried.
pub struct AnyArgument(pub [()]);

/// Which type is this argument of the supertrait? A holder's bounds name the real one, which has the bounds
/// that a default needs. A probe sees only the impl.
pub trait HasArgument<const INDEX: usize> {
    type Is: ?Sized;
}
impl<const INDEX: usize> HasArgument<INDEX> for IsInterface {
    type Is = AnyArgument;
}
impl<const INDEX: usize> HasArgument<INDEX> for IsType {
    type Is = AnyArgument;
}

/// Which type is left if this one is dropped? An error, if it has one.
pub trait Dropped<Other> {
    type Left;
}
impl<T: ?Sized, Other> Dropped<Other> for T {
    type Left = Other;
}

/// rustc makes no probe of a type that has an error. That one would find the embedder's own impl, and
/// so a cycle.
pub type Asked<S> = Probe<<<S as Subject>::Type as Dropped<S>>::Left>;

pub struct Answer {
    pub holds: bool,
    pub is_closed: bool,
}

impl<S: Subject<Type: Embeddable>> Probe<S> {
    pub const __GOIFACE_ANSWER: Answer =
        Answer { holds: true, is_closed: size_of::<<S::Type as Embeddable>::Closedness>() != 0 };
}

/// What does a probe give for a type that is not embeddable?
pub trait AnswerFallback {
    const __GOIFACE_ANSWER: Answer = Answer { holds: false, is_closed: false };
}
impl<S> AnswerFallback for Probe<S> {}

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
