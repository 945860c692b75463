//! Go's `io`, with std's signatures: a read of `Ok(0)` is the end.
//!
//! As in Go, a writer takes all of its bytes or fails, so the functions here report a short write
//! as an error of kind `WriteZero`. They retry after `Interrupted`.
//!
//! [`from_read`] and [`from_write`] adapt std's readers and writers. In the other direction, an
//! [`Iface`](crate::Iface) or a [`Mut`] of a reader, writer or seeker implements std's trait.
//!
//! ```
//! use goiface::io::{self, Buffer};
//!
//! let mut source = io::limit(io::from_read(&b"lantern"[..]), 4);
//! let mut buffer = Buffer::new();
//! assert_eq!(io::copy(&mut buffer, &mut source)?, 4);
//! assert_eq!(buffer.bytes(), b"lant");
//! # std::io::Result::Ok(())
//! ```

#![forbid(unsafe_code)]

mod adapt;
mod buffer;
mod bytes;
mod combine;
mod counted;
mod file;
pub(crate) mod fprintf;
mod transfer;

pub use crate::errors::incomplete::Incomplete;
pub use adapt::{FromRead, FromWrite, from_read, from_write, stderr, stdin, stdout};
pub use buffer::Buffer;
pub use bytes::{FromBytes, from_bytes};
pub use combine::{
    Discard, Limit, MultiReader, MultiWriter, NopCloser, Tee, discard, limit, multi_reader, multi_writer,
    nop_closer, tee,
};
pub use counted::{copy_counted, copy_n};
pub use file::File;
#[doc(no_inline)]
pub use std::io::{Error, ErrorKind, Result, SeekFrom};
pub use transfer::{copy, copy_at_most, read_all, read_full, write_string};

use crate::{Mut, interface};

/// A source of bytes.
///
/// ```
/// use goiface::{io, prelude::*};
///
/// #[derive(Implements)]
/// struct Dots;
/// #[methods]
/// impl Dots {
///     fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> { buf.fill(b'.'); Ok(buf.len()) }
/// }
///
/// assert_eq!(io::read_all(&mut io::limit(Dots, 3)).unwrap(), b"...");
/// ```
#[interface]
pub trait Reader {
    /// Fills the start of `buf`, and gives the number of bytes. Zero is the end.
    fn read(&mut self, buf: &mut [u8]) -> Result<usize>;
}

/// A sink of bytes.
///
/// ```
/// use goiface::{io, prelude::*};
///
/// #[derive(Implements)]
/// struct Counter(usize);
/// #[methods]
/// impl Counter {
///     fn write(&mut self, buf: &[u8]) -> io::Result<usize> { self.0 += buf.len(); Ok(buf.len()) }
/// }
///
/// let mut counter = Counter(0);
/// io::write_string(&mut counter, "four").unwrap();
/// assert_eq!(counter.0, 4);
/// ```
#[interface]
pub trait Writer {
    /// Writes all of `buf`, and gives its length.
    fn write(&mut self, buf: &[u8]) -> Result<usize>;
}

/// Something to release when done. See [`File`] for an example.
#[interface]
pub trait Closer {
    /// Releases it.
    fn close(&mut self) -> Result<()>;
}

/// A stream with a position. See [`File`] for an example.
#[interface]
pub trait Seeker {
    /// Moves, and gives the new position from the start.
    fn seek(&mut self, position: SeekFrom) -> Result<u64>;
}

/// A writer that holds bytes back. [`std::io::Write::flush`] on an interface value looks for it.
#[interface]
pub trait Flusher {
    /// Passes on what was held back.
    fn flush(&mut self) -> Result<()>;
}

/// A reader that can pour itself out. [`copy`] looks for it first.
#[interface]
pub trait WriterTo {
    /// Writes all that is left, and gives the number of bytes.
    fn write_to(&mut self, writer: Mut<'_, dyn Writer>) -> Result<u64>;
}

/// A writer that can fill itself. [`copy`] looks for it second.
#[interface]
pub trait ReaderFrom {
    /// Reads to the end, and gives the number of bytes.
    fn read_from(&mut self, reader: Mut<'_, dyn Reader>) -> Result<u64>;
}

/// A writer that takes text as it is. [`write_string`] looks for it.
#[interface]
pub trait StringWriter {
    /// Writes all of `text`, and gives its length.
    fn write_string(&mut self, text: &str) -> Result<usize>;
}

macro_rules! combinations {
    ($($name:ident: $first:ident $(+ $rest:ident)*;)*) => { $(
        #[doc = concat!("A [`", stringify!($first), "`]", $(" and a [`", stringify!($rest), "`]",)* ".")]
        #[interface]
        pub trait $name: $first $(+ $rest)* {}
    )* };
}
combinations! {
    ReadWriter: Reader + Writer;
    ReadCloser: Reader + Closer;
    WriteCloser: Writer + Closer;
    ReadWriteCloser: Reader + Writer + Closer;
    ReadSeeker: Reader + Seeker;
    ReadSeekCloser: Reader + Seeker + Closer;
    WriteSeeker: Writer + Seeker;
    ReadWriteSeeker: Reader + Writer + Seeker;
}
