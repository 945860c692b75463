//! How an `Iface` calls a consuming method.

use super::held::{Iface, Stored};
use crate::interface::handle::{Handle, Interface};
use crate::itab::storage::Owned;
use crate::method_set::by_value::hand_over;
use crate::method_set::entry::This;

#[inline(always)]
pub fn handle_of<I: ?Sized + Interface>(value: &Iface<I>) -> &Handle<I, Owned> {
    Handle::of(value.storage())
}

/// The value is `'static`. Unless `call` passes the value on, it is leaked.
#[inline(always)]
pub fn give_held<'s, I: ?Sized + Interface, R>(value: Iface<I>, call: impl FnOnce(This<'s>) -> R) -> R {
    value.into_storage().give(|owner| hand_over(owner, call))
}

/// The body of a handle's consuming method.
#[cold]
pub fn never_owned() -> ! {
    unreachable!("a handle is only ever borrowed")
}
