//! No value enters an interface without the `Send` and `Sync` that it promises (invariant 6).

use crate::method_set::flag::{No, Yes};

/// Is `T` `Send`, if the flag is set? Only this crate can name the trait.
#[diagnostic::on_unimplemented(message = "`{T}` cannot be sent between threads safely")]
pub trait SendIf<T: ?Sized> {}
impl<T: ?Sized> SendIf<T> for No {}
impl<T: ?Sized + Send> SendIf<T> for Yes {}

/// Is `T` `Sync`, if the flag is set? Only this crate can name the trait.
#[diagnostic::on_unimplemented(message = "`{T}` cannot be shared between threads safely")]
pub trait SyncIf<T: ?Sized> {}
impl<T: ?Sized> SyncIf<T> for No {}
impl<T: ?Sized + Sync> SyncIf<T> for Yes {}

/// Does `T` have the `Send` and `Sync` that these `Threads` promise (invariant 6)?
pub trait KeptBy<T: ?Sized> {}
impl<Send: SendIf<T>, Sync: SyncIf<T>, T: ?Sized> KeptBy<T> for (Send, Sync) {}
