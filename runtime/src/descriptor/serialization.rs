//! A type's own `Serialize`, behind an erased pointer. See `no_serialization` for the same names
//! without the feature `serde`.

use super::capability::{Capabilities, Serialization};
use super::probe::{Findings, Probe, Sniff};
use super::structure::Structure;
use super::{erased, std_type};
use core::iter::FusedIterator;
use core::marker::PhantomData;
pub use serde::Serialize;

impl<T: Serialize> Probe<T> {
    pub const __GOIFACE_SERIALIZE: Option<Serialization> =
        Some(Serialization::Own(erased::serialize::<T>(|value, write| write(value))));
}

pub struct IsSerialize;
impl<T: Serialize> Sniff<T> {
    #[inline(always)]
    pub fn __goiface_serialize(self) -> IsSerialize {
        IsSerialize
    }
}
impl<T: Serialize> Findings<T> for IsSerialize {
    const CAPABILITIES: Capabilities =
        Capabilities { serialize: Probe::<T>::__GOIFACE_SERIALIZE, ..Capabilities::NONE };
}

/// The capability of the generic type `Self`. `$as_if` is that type with [`StandIn`] for its parameters.
/// It may break the type's own bounds, which under a binder only makes the claim false.
#[doc(hidden)]
#[macro_export]
macro_rules! __undeclared_serialize {
    ([$(const $name:ident: $ty:ty,)*] $(for<$lifetime:lifetime> $as_if:ty)?) => {{
        enum __GoifaceAsIf<$(const $name: $ty),*> {}
        $crate::__undeclared_serialize!(@claim [$(const $name: $ty,)*] $(for<$lifetime> $as_if)?);
        $crate::__private::undeclared::<Self, __GoifaceAsIf<$({ $name }),*>>()
    }};
    (@claim [$($constants:tt)*]) => {};
    (@claim [$(const $name:ident: $ty:ty,)*] for<$lifetime:lifetime> $as_if:ty) => {
        impl<$(const $name: $ty),*> $crate::__private::Claim for __GoifaceAsIf<$({ $name }),*>
        where
            for<$lifetime> $as_if: $crate::__private::Serialize,
        {
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __require_serde {
    () => {};
}

pub const fn undeclared<T, AsIf>() -> Option<Serialization> {
    // Should std ever stop telling, no value is written past its impl.
    Some(Serialization::Undeclared(|| {
        holds::<Serializes<T>>() || holds::<AsIf>() || !holds::<Serializes<()>>()
    }))
}

/// Is this claim true?
pub trait Claim {}

struct Serializes<T>(PhantomData<T>);
impl<T: Serialize> Claim for Serializes<T> {}

/// Ends at once, and would go on if it were asked again.
struct Relapsing<C>(bool, PhantomData<C>);
impl<C> Iterator for Relapsing<C> {
    type Item = ();

    fn next(&mut self) -> Option<()> {
        core::mem::replace(&mut self.0, true).then_some(())
    }
}
impl<C: Claim> FusedIterator for Relapsing<C> {}

/// Whether `C: Claim`, which a probe cannot tell in generic code. `fuse` is documented to do nothing
/// to a `FusedIterator`.
fn holds<C>() -> bool {
    let mut fused = Relapsing::<C>(false, PhantomData).fuse();
    fused.next().or_else(|| fused.next()).is_some()
}

/// A parameter that has `Serialize`, and the bounds that an impl commonly asks for beside it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StandIn<'a>(PhantomData<&'a ()>);

impl Serialize for StandIn<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_unit()
    }
}

impl core::fmt::Display for StandIn<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        core::fmt::Debug::fmt(self, f)
    }
}

std_type!(['a] StandIn<'a>, Capabilities::NONE, Structure::Opaque);
