//! Go's `*T`: pointers that share a value, and lend it to one call at a time.

mod advice;
mod common;
#[cfg(feature = "std")]
mod held;
#[cfg(feature = "std")]
pub mod locks;
pub mod ptr;
#[cfg(feature = "std")]
pub mod sync_ptr;
pub mod visit;
#[cfg(feature = "std")]
mod waiting;
