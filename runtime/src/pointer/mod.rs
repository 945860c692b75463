//! Go's `*T`: pointers that share a value, and lend it to one call at a time.

pub mod advice;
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

/// Leaves the thread that a reader gave way to the time to take its lock.
pub(crate) fn back_off(_attempt: u32) {
    #[cfg(feature = "std")]
    std::thread::sleep(waiting::POLL * (_attempt + 1));
}
