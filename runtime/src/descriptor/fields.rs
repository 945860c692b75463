//! The types of a derived type's fields. The derive names none of them: it points at each field in a
//! closure that never runs, and the closure's result type says what was found (invariant 9).

use super::probe::{Findings, IsDebug, IsDisplay, IsEq, Sniff};
use super::structure::{Field, FieldType};
use super::{Descriptor, Element, describe};
use core::fmt::{Debug, Display};
use core::marker::PhantomData;
use core::ops::Deref;

/// A raw pointer is invariant, so `T` is exactly the type of the place.
pub fn sniff_place<T>(_: *mut T) -> Sniff<T> {
    Sniff::NEW
}

pub struct IsElement;
impl<T: Element> Sniff<T> {
    pub fn __goiface_field(&self) -> IsElement {
        IsElement
    }
}

/// A method call tries each rung in turn, and takes the first whose bounds hold. So one call finds all
/// that is known of a field, and the usual one costs the compiler one proof.
pub struct Rung<T, const INDEX: usize>(PhantomData<fn(T) -> T>);

macro_rules! ladder {
    ($above:ty;) => {};
    ($above:ty; $index:literal [$($bound:tt)*] $findings:ty, $($rest:tt)*) => {
        impl<T> Deref for $above {
            type Target = Rung<T, $index>;

            fn deref(&self) -> &Self::Target {
                &Rung(PhantomData)
            }
        }
        impl<T: $($bound)*> Rung<T, $index> {
            pub fn __goiface_field(&self) -> PhantomData<$findings> {
                PhantomData
            }
        }
        ladder!(Rung<T, $index>; $($rest)*);
    };
}
ladder! { Sniff<T>;
    0 [PartialEq + Debug + Display] (IsEq, (IsDebug, IsDisplay)),
    1 [PartialEq + Debug] (IsEq, IsDebug),
    2 [PartialEq + Display] (IsEq, IsDisplay),
    3 [Debug + Display] (IsDebug, IsDisplay),
    4 [PartialEq] IsEq,
    5 [Debug] IsDebug,
    6 [Display] IsDisplay,
    7 [] (),
}

/// How is a field of the type `T` described, given these findings and those of `Serialize`? Only this
/// crate can name the trait.
pub trait FieldFindings<T, Serializes> {
    const TYPE: &'static FieldType;
}
impl<T: Element, Serializes> FieldFindings<T, Serializes> for IsElement {
    const TYPE: &'static FieldType = known::<T>();
}
impl<T, StdTraits: Findings<T>, Serializes: Findings<T>> FieldFindings<T, Serializes>
    for PhantomData<StdTraits>
{
    const TYPE: &'static FieldType =
        &FieldType::Foreign(Descriptor::opaque::<T>(<(StdTraits, Serializes)>::CAPABILITIES));
}

pub(super) const fn known<T: Element>() -> &'static FieldType {
    const { &FieldType::Known(describe::<T>) }
}

pub const fn field<T, Found: FieldFindings<T, Serializes>, Serializes>(
    findings: (Sniff<T>, Found, Serializes),
    name: &'static str,
    offset: usize,
    public: bool,
) -> Field {
    core::mem::forget(findings);
    Field::plain(name, offset, Found::TYPE, public)
}
