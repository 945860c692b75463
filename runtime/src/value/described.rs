//! Values that are made, and that change their interface, by a descriptor alone.

use super::any::Any;
use super::held::{Iface, Stored};
use crate::descriptor::Descriptor;
use crate::descriptor::place::unique::Loose;
use crate::descriptor::ty::Type;
use crate::interface::handle::{Interface, Threads};
use crate::itab::declaration::Empty;
use crate::itab::header::ItabRef;
use crate::itab::link;
use crate::itab::storage::{Access, Owned};
use core::mem::ManuallyDrop;

fn empty_itab(descriptor: &'static Descriptor) -> ItabRef {
    link::assert_described::<dyn Empty>(descriptor).expect("every type satisfies `Empty`")
}

/// An `Any` that holds the `Default` of the type, even if that is an interface value.
/// The error is the part of it that has none.
pub(crate) fn default_of(descriptor: &'static Descriptor) -> Result<Any, Type> {
    let default = descriptor.capabilities.default.ok_or(Type(descriptor))?;
    // SAFETY: the function writes a value of the itab's type with `'static` for its lifetimes, and `Empty`
    // has no bounds.
    unsafe { Owned::try_fill(empty_itab(descriptor), |new| default(new)).map(|new| Any::from_storage(new)) }
}

/// Moves the content into an `Iface` of the type `to`, and gives an `Any` that holds that `Iface`.
pub(crate) fn nest<I: ?Sized + Interface>(value: Iface<I>, to: &'static Descriptor) -> Result<Any, Iface<I>> {
    let content = value.storage().itab().descriptor();
    let Some(Ok(itab)) = to.structure.entrance().map(|it| it.admit(content, I::Threads::SAFE)) else {
        return Err(value);
    };
    let outer = empty_itab(to);
    // SAFETY: the entrance gave the content's itab for its interface, and checked the bounds (invariant 6).
    // So the storage is an `Iface` of the type `to`, which is not dropped here.
    unsafe {
        let inner = ManuallyDrop::new(value.into_storage().with_itab(ItabRef::from_erased(itab)));
        Ok(Any::from_storage(Owned::move_in(outer, (&raw const inner).cast(), to.layout)))
    }
}

/// Undoes `nest`, and leaves any other value as it is.
pub(crate) fn unnest(value: Any) -> Any {
    if value.storage().itab().descriptor().is_none_or(|it| it.structure.entrance().is_none()) {
        return value;
    }
    // SAFETY: only an `Iface` has an entrance, and it is its storage. Any itab serves `Empty`.
    unsafe { Any::from_storage(value.into_storage().into_value::<Owned>()) }
}

/// Gives up the content, unless the value is nil.
pub(crate) fn give<R>(value: Any, take: impl FnOnce(Loose<'_>) -> Option<R>) -> Option<R> {
    let descriptor = value.storage().itab().descriptor()?;
    // SAFETY: the value is of the itab's type, which is `'static`, and it stays for the call.
    value.into_storage().give(|owner| take(unsafe { Loose::new(descriptor, owner) }))
}
