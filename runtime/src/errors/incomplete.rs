//! The error of a read or a copy that got part of the way. It stands here so that a search can look inside
//! it.

use core::fmt::{self, Debug, Display, Formatter};
use std::io::Error;

/// An error, with what was done before it. `?` turns it into a plain [`std::io::Error`], or an
/// [`AnyError`](crate::errors::AnyError).
///
/// ```
/// use goiface::io::{self, Buffer, ErrorKind};
///
/// let failure = io::read_full(&mut Buffer::from("abc"), &mut [0; 5]).unwrap_err();
/// assert_eq!((failure.done, failure.error.kind()), (3, ErrorKind::UnexpectedEof));
/// ```
#[non_exhaustive]
pub struct Incomplete<T> {
    /// The bytes, or their number.
    pub done: T,
    /// What stopped it.
    pub error: Error,
}

impl<T> From<Incomplete<T>> for Error {
    fn from(incomplete: Incomplete<T>) -> Self {
        incomplete.error
    }
}

impl<T> Display for Incomplete<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.error, f)
    }
}

impl<T> Debug for Incomplete<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Incomplete").field("error", &self.error).finish_non_exhaustive()
    }
}

impl<T> core::error::Error for Incomplete<T> {
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        self.error.source()
    }
}
