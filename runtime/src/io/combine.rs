//! Readers and writers that are made of others.

use super::transfer::write_whole;
use super::{Reader, Result, Writer, copy, write_string};
use crate::{Iface, Implements, Mut, methods};
use alloc::collections::VecDeque;
use alloc::vec::Vec;

/// The result of [`limit`].
#[doc(alias = "LimitedReader")]
#[derive(Implements, Debug)]
pub struct Limit<R> {
    reader: R,
    left: u64,
}

#[methods]
impl<R: Reader> Limit<R> {
    /// As [`Reader::read`].
    pub fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let room = usize::try_from(self.left).map_or(buf.len(), |left| left.min(buf.len()));
        if room == 0 {
            return Ok(0);
        }
        self.reader
            .read(&mut buf[..room])
            .inspect(|count| self.left = self.left.saturating_sub(*count as u64))
    }

    /// The reader, to go on where the limit stopped.
    pub fn into_inner(self) -> R {
        self.reader
    }
}

/// Reads at most `count` bytes. As in Go, it hides the reader's other methods.
///
/// ```
/// use goiface::io::{self, Buffer};
///
/// let mut head = io::limit(Buffer::from("lantern"), 4);
/// assert_eq!(io::read_all(&mut head).unwrap(), b"lant");
/// assert_eq!(head.into_inner().bytes(), b"ern");
/// ```
#[doc(alias = "LimitReader")]
pub fn limit<R: Reader>(reader: R, count: u64) -> Limit<R> {
    Limit { reader, left: count }
}

/// The result of [`nop_closer`].
#[derive(Implements, Debug)]
pub struct NopCloser<R>(R);

#[methods]
impl<R: Reader> NopCloser<R> {
    /// As [`Reader::read`].
    pub fn read(&mut self, buf: &mut [u8]) -> Result<usize>;

    /// Does nothing.
    pub fn close(&mut self) -> Result<()> {
        Ok(())
    }

    /// The reader.
    pub fn into_inner(self) -> R {
        self.0
    }
}

/// Gives a reader a `close` that does nothing. It hides the reader's other methods, even `write_to`, which Go
/// keeps.
///
/// ```
/// use goiface::{io, prelude::*};
///
/// let mut body: Iface<dyn io::ReadCloser> = io::nop_closer(io::from_bytes("text")).into();
/// assert_eq!(io::read_all(&mut body).unwrap(), b"text");
/// assert!(body.close().is_ok());
/// ```
pub fn nop_closer<R: Reader>(reader: R) -> NopCloser<R> {
    NopCloser(reader)
}

/// The result of [`tee`].
#[derive(Implements, Debug)]
pub struct Tee<R, W> {
    reader: R,
    writer: W,
}

#[methods]
impl<R: Reader, W: Writer> Tee<R, W> {
    /// As [`Reader::read`]. An error of the writer is an error of the read.
    pub fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        match super::transfer::read_some(&mut self.reader, buf)? {
            0 => Ok(0),
            count => write_whole(&mut self.writer, &buf[..count]),
        }
    }

    /// The reader and the writer.
    pub fn into_inner(self) -> (R, W) {
        (self.reader, self.writer)
    }
}

/// Writes all that it reads.
///
/// ```
/// use goiface::io::{self, Buffer};
///
/// let mut tee = io::tee(Buffer::from("fog"), Buffer::new());
/// io::read_all(&mut tee).unwrap();
/// assert_eq!(tee.into_inner().1.bytes(), b"fog");
/// ```
#[doc(alias = "TeeReader")]
pub fn tee<R: Reader, W: Writer>(reader: R, writer: W) -> Tee<R, W> {
    Tee { reader, writer }
}

/// The result of [`multi_reader`].
#[derive(Implements, Debug)]
pub struct MultiReader(VecDeque<Iface<dyn Reader>>);

#[methods]
impl MultiReader {
    /// As [`Reader::read`].
    pub fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        while let Some(reader) = self.0.front_mut().filter(|_| !buf.is_empty()) {
            match reader.read(buf)? {
                0 => drop(self.0.pop_front()),
                count => return Ok(count),
            }
        }
        Ok(0)
    }

    /// As [`WriterTo::write_to`](super::WriterTo::write_to), with each reader's own upgrades.
    pub fn write_to(&mut self, mut writer: Mut<'_, dyn Writer>) -> Result<u64> {
        let mut total = 0;
        while let Some(reader) = self.0.front_mut() {
            total += copy(&mut writer, reader)?;
            self.0.pop_front();
        }
        Ok(total)
    }
}

/// Reads each reader to its end in turn.
///
/// ```
/// use goiface::io::{self, Buffer};
///
/// let mut both = io::multi_reader([Buffer::from("sun").into(), io::from_read(&b"dial"[..]).into()]);
/// assert_eq!(io::read_all(&mut both).unwrap(), b"sundial");
/// ```
pub fn multi_reader(readers: impl IntoIterator<Item = Iface<dyn Reader>>) -> MultiReader {
    MultiReader(readers.into_iter().collect())
}

/// The result of [`multi_writer`].
#[derive(Implements, Debug)]
pub struct MultiWriter(Vec<Iface<dyn Writer>>);

#[methods]
impl MultiWriter {
    /// As [`Writer::write`].
    pub fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.0.iter_mut().try_fold(buf.len(), |_, writer| write_whole(writer, buf))
    }

    /// As [`StringWriter::write_string`](super::StringWriter::write_string), with each writer's own upgrade.
    pub fn write_string(&mut self, text: &str) -> Result<usize> {
        self.0.iter_mut().try_fold(text.len(), |_, writer| write_string(writer, text))
    }

    /// Flushes each writer that is a [`Flusher`](super::Flusher).
    pub fn flush(&mut self) -> Result<()> {
        self.0.iter_mut().try_for_each(std::io::Write::flush)
    }

    /// The writers.
    #[must_use]
    pub fn into_inner(self) -> Vec<Iface<dyn Writer>> {
        self.0
    }
}

/// Writes to each writer in turn, and stops at the first error.
///
/// ```
/// use goiface::io::{self, Buffer};
///
/// let mut both = io::multi_writer([Buffer::new().into(), io::discard().into()]);
/// io::write_string(&mut both, "wax").unwrap();
/// assert_eq!(both.into_inner()[0].to_string(), "wax");
/// ```
pub fn multi_writer(writers: impl IntoIterator<Item = Iface<dyn Writer>>) -> MultiWriter {
    MultiWriter(writers.into_iter().collect())
}

/// The result of [`discard`].
#[derive(Implements, Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Discard;

#[methods]
impl Discard {
    /// As [`Writer::write`].
    pub fn write(&self, buf: &[u8]) -> Result<usize> {
        Ok(buf.len())
    }
}

/// A writer that keeps nothing.
///
/// ```
/// assert_eq!(goiface::io::write_string(&mut goiface::io::discard(), "gone").unwrap(), 4);
/// ```
#[must_use]
pub fn discard() -> Discard {
    Discard
}
