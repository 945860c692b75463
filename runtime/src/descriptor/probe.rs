//! Finds out which traits a type has where a macro is expanded.
//!
//! An inherent item whose bounds hold hides a trait's item of the same name. [`Probe`] asks of a
//! named type and gives constants. [`Sniff`] asks of an expression and gives marker types.

use super::addresses::{ByAddress, by_address};
use super::capability::{Capabilities, Hashing, Serialization};
use super::vtable::Vtable;
use super::{CloneFn, DefaultFn, Descriptor, EqFn, erased, making};
use crate::method_set::flag::No;
use crate::method_set::hiding::HidesMethods;
use crate::method_set::receiver::Receiver;
use crate::method_set::source::{Block, MethodSet};
use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::marker::PhantomData;

pub struct Probe<T: ?Sized>(PhantomData<T>);

pub struct Sniff<T: ?Sized>(PhantomData<fn(*const T) -> *const T>);
impl<T: ?Sized> Clone for Sniff<T> {
    fn clone(&self) -> Self {
        *self
    }
}
impl<T: ?Sized> Copy for Sniff<T> {}
impl<T: ?Sized> Sniff<T> {
    pub(super) const NEW: Self = Self(PhantomData);
}

#[inline(always)]
pub fn sniff<T: ?Sized>(_: &T) -> Sniff<T> {
    Sniff::NEW
}

/// What sniffing has found out about `T`. Only this crate can name the trait.
pub trait Findings<T> {
    const CAPABILITIES: Capabilities;
}
impl<T> Findings<T> for () {
    const CAPABILITIES: Capabilities = Capabilities::NONE;
}
impl<T, First: Findings<T>, Rest: Findings<T>> Findings<T> for (First, Rest) {
    const CAPABILITIES: Capabilities = First::CAPABILITIES.or(Rest::CAPABILITIES);
}

/// Describes a type that has no `Element` impl.
pub(crate) struct Foreign<T, F>(PhantomData<(T, F)>);
impl<T, F: Findings<T>> Foreign<T, F> {
    pub(crate) const DESCRIPTOR: &'static Descriptor = &Descriptor::opaque::<T>(F::CAPABILITIES);
}

macro_rules! probes {
    ($($bound:ident: $constant:ident $ty:ident $field:ident
        $make:ident in $home:ident $method:ident $marker:ident;)*) => {
        $(
            impl<T: $bound> Probe<T> {
                pub const $constant: Option<$ty> = Some($home::$make::<T>());
            }
            impl<T: ?Sized + $bound> Sniff<T> {
                #[inline(always)]
                pub fn $method(self) -> $marker {
                    $marker
                }
            }
            pub struct $marker;
            impl<T: $bound> Findings<T> for $marker {
                const CAPABILITIES: Capabilities =
                    Capabilities { $field: Probe::<T>::$constant, ..Capabilities::NONE };
            }
        )*

        /// What does a probe give for a trait that the type lacks?
        pub trait ProbeFallback {
            $(const $constant: Option<$ty> = None;)*
            const __GOIFACE_SERIALIZE: Option<Serialization> = None;
            const __GOIFACE_DEFAULT: Option<DefaultFn> = None;
            const __GOIFACE_BY_VALUE: Receiver = Receiver::Uncopied;
            const __GOIFACE_IS_SIZED: bool = false;
            const __GOIFACE_SAMPLE_IS_SIZED: bool = false;
            const __GOIFACE_IS_CONFIRMED: bool = false;
            const __GOIFACE_HAS_BLOCK: bool = false;
            const __GOIFACE_HAS_METHOD_SET: bool = false;
            const __GOIFACE_HIDES_METHODS: bool = false;
            const __GOIFACE_SAMPLE_HIDES_METHODS: bool = false;
        }

        /// What does sniffing give for a trait that the type lacks?
        pub trait SniffFallback: Sized {
            $(
                #[inline(always)]
                fn $method(self) {}
            )*
            #[inline(always)]
            fn __goiface_by_address(self) {}
            #[inline(always)]
            fn __goiface_serialize(self) {}
        }
    };
}
probes! {
    Clone: __GOIFACE_CLONE CloneFn clone clone_fn in erased __goiface_clone IsClone;
    PartialEq: __GOIFACE_EQ EqFn eq eq_fn in erased __goiface_eq IsEq;
    Hash: __GOIFACE_HASH Hashing hash hash_fn in erased __goiface_hash IsHash;
    Debug: __GOIFACE_DEBUG Vtable debug debug in Vtable __goiface_debug IsDebug;
    Display: __GOIFACE_DISPLAY Vtable display display in Vtable __goiface_display IsDisplay;
}
impl<T: ?Sized> ProbeFallback for Probe<T> {}
impl<T: ?Sized> SniffFallback for Sniff<T> {}

impl<T: Default> Probe<T> {
    pub const __GOIFACE_DEFAULT: Option<DefaultFn> = Some(making::default_fn::<T>());
}

pub struct IsDefault;
impl<T: Default> Findings<T> for IsDefault {
    const CAPABILITIES: Capabilities = Capabilities::NONE.or_default(Probe::<T>::__GOIFACE_DEFAULT);
}

/// Which type does a probe ask about? rustc would check it if it stood in the probe itself.
pub trait Subject {
    type Type: ?Sized;
}

/// Is a macro's suspicion right? Its impl has the question as a bound.
#[doc(hidden)]
pub trait Confirmed {}
impl<Asked: Confirmed> Probe<Asked> {
    pub const __GOIFACE_IS_CONFIRMED: bool = true;
}

impl<T: Copy> Probe<T> {
    pub const __GOIFACE_BY_VALUE: Receiver = Receiver::Copied;
}

impl<Part, T: ?Sized + Block<Part>> Probe<(Part, T)> {
    pub const __GOIFACE_HAS_BLOCK: bool = true;
}

impl<T: MethodSet> Probe<T> {
    pub const __GOIFACE_HAS_METHOD_SET: bool = true;
}

impl<T: MethodSet<Source: HidesMethods>> Probe<T> {
    pub const __GOIFACE_HIDES_METHODS: bool = true;
}

impl<S: Subject<Type: MethodSet<Source: HidesMethods>>> Probe<S> {
    pub const __GOIFACE_SAMPLE_HIDES_METHODS: bool = true;
}

pub struct IsByAddress;
impl<T: ByAddress> Sniff<T> {
    #[inline(always)]
    pub fn __goiface_by_address(self) -> IsByAddress {
        IsByAddress
    }
}
impl<T: ByAddress> Findings<T> for IsByAddress {
    const CAPABILITIES: Capabilities = by_address::<T>();
}

/// What is known of a type that lacks the inherent constant of a visible sole field?
pub trait Absent {
    const __GOIFACE_SEES_FIELD: No = No;
}
impl<T: ?Sized> Absent for T {}
