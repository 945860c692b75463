//! What `dyn Shape` is to the runtime, and how a call on it reaches the itab.

mod blanket;
pub mod closed;
pub mod contract;
pub mod handle;
mod no_target;
pub mod target;
