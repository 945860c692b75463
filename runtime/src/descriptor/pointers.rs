//! Descriptors of pointers.

use super::addresses::{ByAddress, by_address};
use super::capability::{Capabilities, Composite, Outcome};
use super::erased::{self, Takes, clone_element, clone_fn, composite, eq_elements, hash_element};
use super::making::default_pointer;
use super::structure::Structure;
use super::traits::{debug_element, display_element};
use super::vtable::Listed;
use super::{Descriptor, Element, Implements, Origin, PutFn, element, std_type};
use crate::method_set::path::Pointer;
use crate::method_set::receiver::Right;
use crate::method_set::source::{MethodSet, PointerSource};
use alloc::boxed::Box;
use alloc::rc::{self, Rc};
use alloc::sync::{self, Arc};
use core::fmt::{self, Debug, Display, Formatter};
use core::hash::Hasher;
use core::ops::Deref;

impl<T: Element> Composite for Box<T> {
    fn try_clone(&self) -> Outcome<Self> {
        clone_element::<T>(self).map(Box::new)
    }

    fn try_eq(&self, other: &Self) -> Outcome<bool> {
        eq_elements::<T>(self, other)
    }

    fn try_hash(&self, state: &mut dyn Hasher) -> Outcome<()> {
        hash_element::<T>(self, state)
    }
}

/// A reference compares and hashes as its target does.
const fn by_value<P: Deref<Target = T>, T: Element>() -> Capabilities {
    let eq = erased::eq::<P>(|left, right| eq_elements::<T>(left, right));
    let hash = erased::hash::<P>(|pointer, state| hash_element::<T>(pointer, state));
    Capabilities { eq: Some(eq), hash: Some(hash), ..Capabilities::NONE }.through::<T>()
}

/// Gives a pointer the `Debug` and `Display` of its target.
#[repr(transparent)]
struct AsTarget<P>(P);

impl<P: Deref<Target: Element>> Debug for AsTarget<P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        debug_element(&*self.0, f)
    }
}

impl<P: Deref<Target: Element>> Display for AsTarget<P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        display_element(&*self.0, f)
    }
}

const fn pointer<P, T: Element>(own: Capabilities, by_address: bool, replace: Option<PutFn>) -> Descriptor
where
    P: Pointer<Target = T, Grants: Right> + Deref<Target = T> + MethodSet,
{
    let origin = match (T::DESCRIPTOR.origin, &T::DESCRIPTOR.structure) {
        (_, Structure::Pointer { .. } | Structure::CellPointer(_)) => Origin::Std,
        (Origin::Derived, _) => Origin::Derived,
        (Origin::Std | Origin::Opaque, _) => Origin::Std,
    };
    let structure =
        Structure::Pointer { to: erased::target::<P>(replace), by_address, grants: P::Grants::GRANT };
    let capabilities = own.formatting_as::<T, AsTarget<P>>();
    let traits = Listed::formats::<AsTarget<P>>();
    Descriptor { origin, capabilities, traits, structure, ..Descriptor::derived::<P>() }
}

macro_rules! pointer {
    ($ty:ty, $capabilities:expr, by_address: $by_address:literal, $replace:expr) => {
        // Asking for the target's method set makes a cycle of embedded pointers a cycle for rustc too.
        element!(
            methods if [T: MethodSet],
            [T: Element] $ty, PointerSource<Self>, pointer::<Self, T>($capabilities, $by_address, $replace)
        );
        impl<T: Element> Implements for $ty where Self: 'static {}
    };
}
pointer!(
    &T, Capabilities { clone: Some(clone_fn::<Self>()), ..by_value::<Self, T>() }, by_address: false, None
);
pointer!(&mut T, by_value::<Self, T>(), by_address: false, None);

macro_rules! owning_pointer {
    ($ty:ty, $capabilities:expr, by_address: $by_address:literal) => {
        impl<T> Takes<T> for $ty {
            fn put(&mut self, target: T) {
                *self = Self::new(target);
            }
        }
        pointer!(
            $ty,
            $capabilities.or_default(default_pointer::<Self, T>()),
            by_address: $by_address,
            Some(erased::put::<Self, T>())
        );
    };
}
owning_pointer!(Box<T>, composite::<Self>().through::<T>(), by_address: false);
owning_pointer!(Rc<T>, by_address::<Self>().holding::<T>(), by_address: true);
owning_pointer!(Arc<T>, by_address::<Self>().holding::<T>(), by_address: true);

const fn weak<P: ByAddress>() -> Capabilities {
    by_address::<P>().or(Capabilities::HIDING)
}
std_type!(hides T, [T: ?Sized] rc::Weak<T>, weak::<Self>(), Structure::Opaque);
std_type!(hides T, [T: ?Sized] sync::Weak<T>, weak::<Self>(), Structure::Opaque);
