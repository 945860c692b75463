//! Joins the interfaces to std's traits, in both directions.

use super::{Flusher, Reader, Result, SeekFrom, Seeker, Writer};
use crate::{Iface, Implements, Interface, Mut, methods};
use std::io::{Read, Seek, Stderr, Stdin, Stdout, Write};

/// The result of [`from_read`].
#[derive(Implements, Debug)]
pub struct FromRead<R>(R);

#[methods]
impl<R: Read> FromRead<R> {
    /// As [`Reader::read`].
    pub fn read(&mut self, buf: &mut [u8]) -> Result<usize>;

    /// The std reader.
    pub fn into_inner(self) -> R {
        self.0
    }
}

/// The result of [`from_write`].
#[derive(Implements, Debug)]
pub struct FromWrite<W>(W);

#[methods]
impl<W: Write> FromWrite<W> {
    /// As [`Writer::write`]. It goes on after a partial write, which is normal in std.
    pub fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.0.write_all(buf).map(|()| buf.len())
    }

    /// As [`Flusher::flush`].
    pub fn flush(&mut self) -> Result<()>;

    /// The std writer.
    pub fn into_inner(self) -> W {
        self.0
    }
}

/// Makes a [`Reader`] of a std reader.
///
/// ```
/// use goiface::io;
///
/// assert_eq!(io::read_all(&mut io::from_read("text".as_bytes())).unwrap(), b"text");
/// ```
pub fn from_read<R: Read>(reader: R) -> FromRead<R> {
    FromRead(reader)
}

/// Makes a [`Writer`] and [`Flusher`] of a std writer.
///
/// ```
/// use goiface::io;
///
/// let mut writer = io::from_write(Vec::new());
/// io::write_string(&mut writer, "text").unwrap();
/// assert_eq!(writer.into_inner(), b"text");
/// ```
pub fn from_write<W: Write>(writer: W) -> FromWrite<W> {
    FromWrite(writer)
}

/// Standard input, as a [`Reader`].
#[doc(alias = "Stdin")]
#[must_use]
pub fn stdin() -> FromRead<Stdin> {
    from_read(std::io::stdin())
}

/// Standard output, as a [`Writer`].
#[doc(alias = "Stdout")]
#[must_use]
pub fn stdout() -> FromWrite<Stdout> {
    from_write(std::io::stdout())
}

/// Standard error, as a [`Writer`].
#[doc(alias = "Stderr")]
#[must_use]
pub fn stderr() -> FromWrite<Stderr> {
    from_write(std::io::stderr())
}

macro_rules! std_traits {
    ($($ty:ty),*) => { $(
        impl<I: ?Sized + Interface + Reader> Read for $ty {
            fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
                I::read(self, buf)
            }
        }

        impl<I: ?Sized + Interface + Writer> Write for $ty {
            fn write(&mut self, buf: &[u8]) -> Result<usize> {
                I::write(self, buf)
            }

            /// Does nothing unless the value is a [`Flusher`].
            fn flush(&mut self) -> Result<()> {
                self.assert_mut::<dyn Flusher>().map_or(Ok(()), |mut flusher| Flusher::flush(&mut flusher))
            }
        }

        impl<I: ?Sized + Interface + Seeker> Seek for $ty {
            fn seek(&mut self, position: SeekFrom) -> Result<u64> {
                I::seek(self, position)
            }
        }
    )* };
}
std_traits!(Iface<I>, Mut<'_, I>);
