//! The types of a derived type's fields. The derive names none of them: it points at each field in a
//! closure that never runs, and the closure's result type says what was found (invariant 9).

use super::probe::{Findings, Sniff};
use super::structure::{FieldType, KnownField};
use super::{Descriptor, Element};
use core::marker::PhantomData;

/// A field of type `T`, of which `Found` is known.
pub struct Probed<T, Found>(Sniff<T>, PhantomData<Found>);

pub struct IsElement;
impl<T: Element> Sniff<T> {
    pub fn __goiface_element(self) -> IsElement {
        IsElement
    }
}

/// Only this crate can name the trait.
pub trait FieldFindings<T> {
    const TYPE: &'static FieldType;
}
impl<T: Element, StdTraits> FieldFindings<T> for (IsElement, StdTraits) {
    const TYPE: &'static FieldType = KnownField::<T>::TYPE;
}
impl<T, StdTraits: Findings<T>> FieldFindings<T> for ((), StdTraits) {
    const TYPE: &'static FieldType = &FieldType::Foreign(Descriptor::opaque::<T>(StdTraits::CAPABILITIES));
}

/// A raw pointer is invariant, so `T` is exactly the type of the place.
pub fn sniff_place<T>(_: *mut T) -> Sniff<T> {
    Sniff::NEW
}

pub fn probed<T, Found>(field: Sniff<T>, _: Found) -> Probed<T, Found> {
    Probed(field, PhantomData)
}

/// Spares the probes for a field that looks like a primitive.
pub fn probed_element<T>(field: Sniff<T>) -> Probed<T, (IsElement, ())> {
    Probed(field, PhantomData)
}

/// What `probe` would return.
///
/// # Safety
/// `Fields` is a tuple of [`Probed`].
pub const unsafe fn probe_fields<Outer, Fields>(probe: impl Copy + Fn(&mut Outer) -> Fields) -> Fields {
    let _ = probe;
    // SAFETY: such a tuple has no bytes and one value.
    unsafe { core::mem::zeroed() }
}

pub const fn field_type<T, Found: FieldFindings<T>>(_: Probed<T, Found>) -> &'static FieldType {
    Found::TYPE
}
