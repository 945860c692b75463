//! Go's `error`, which `fmt` must know of to print one. Its public home is [`errors`](crate::errors).

use crate::interface;
use alloc::string::String;

/// Go's `error`.
///
/// ```
/// use goiface::{errors::AnyError, prelude::*};
///
/// #[derive(Implements)]
/// struct Status(u16);
/// #[methods]
/// impl Status { fn error(&self) -> String { format!("status {}", self.0) } }
///
/// fn fetch() -> Result<(), AnyError> { Err(Status(404))? }
/// assert_eq!(fetch().unwrap_err().to_string(), "status 404");
/// ```
#[interface]
pub trait Error {
    /// The message.
    fn error(&self) -> String;
}
