//! The types of a derived type's fields. The derive names none of them: it points at each field in a
//! closure that never runs, and the closure's result type says what was found (invariant 9).

use super::probe::{Findings, IsDebug, IsDefault, IsDisplay, IsEq, Sniff};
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

/// What was found of a type that is no `Element`.
pub struct IsForeign<T: ?Sized, StdTraits>(PhantomData<(Sniff<T>, StdTraits)>);
pub struct LacksDefault<T: ?Sized, StdTraits>(PhantomData<(Sniff<T>, StdTraits)>);

// Only a field without parameters is asked for `Default`, since an impl might want more of a lifetime.
impl IsElement {
    pub fn __goiface_default(self) -> Self {
        self
    }
}
impl<T: Default, StdTraits> IsForeign<T, StdTraits> {
    pub fn __goiface_default(&self) -> IsForeign<T, (StdTraits, IsDefault)> {
        IsForeign(PhantomData)
    }
}
impl<T: ?Sized, StdTraits> Deref for IsForeign<T, StdTraits> {
    type Target = LacksDefault<T, StdTraits>;

    fn deref(&self) -> &Self::Target {
        &LacksDefault(PhantomData)
    }
}
impl<T: ?Sized, StdTraits> LacksDefault<T, StdTraits> {
    pub fn __goiface_default(&self) -> IsForeign<T, StdTraits> {
        IsForeign(PhantomData)
    }
}

/// A method call tries each rung in turn, and takes the first whose bounds hold. So one call finds all
/// that is known of a field, and the usual one costs the compiler one proof. The last takes an unsized
/// field, which has its error elsewhere.
pub struct Rung<T: ?Sized, const INDEX: usize>(PhantomData<Sniff<T>>);

macro_rules! ladder {
    ($above:ty;) => {};
    ($above:ty; $index:literal [$($bound:tt)*] $findings:ty, $($rest:tt)*) => {
        impl<T: ?Sized> Deref for $above {
            type Target = Rung<T, $index>;

            fn deref(&self) -> &Self::Target {
                &Rung(PhantomData)
            }
        }
        impl<T: $($bound)*> Rung<T, $index> {
            pub fn __goiface_field(&self) -> IsForeign<T, $findings> {
                IsForeign(PhantomData)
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
    7 [?Sized] (),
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
    for IsForeign<T, StdTraits>
{
    const TYPE: &'static FieldType =
        &FieldType::Foreign(&Descriptor::opaque::<T>(<(StdTraits, Serializes)>::CAPABILITIES));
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
