//! A reader over bytes that can seek.

use super::counted::write_counted;
use super::{Result, SeekFrom, Writer};
use crate::{Implements, Mut, methods};
use std::io::{BufRead, Cursor, Read, Seek};

/// The result of [`from_bytes`].
#[derive(Implements, Clone, Debug)]
pub struct FromBytes<B>(Cursor<B>);

#[methods]
impl<B: AsRef<[u8]>> FromBytes<B> {
    /// As [`Reader::read`](super::Reader::read).
    pub fn read(&mut self, buf: &mut [u8]) -> Result<usize>;

    /// As [`Seeker::seek`](super::Seeker::seek). A position past the end is legal, and one before the start
    /// is not.
    pub fn seek(&mut self, position: SeekFrom) -> Result<u64>;

    /// As [`WriterTo::write_to`](super::WriterTo::write_to). What the writer does not take stays unread.
    pub fn write_to(&mut self, mut writer: Mut<'_, dyn Writer>) -> Result<u64> {
        let (taken, outcome) = write_counted(&mut writer, self.0.fill_buf()?);
        self.0.consume(taken);
        outcome
    }

    /// All the bytes, read or not.
    pub fn into_inner(self) -> B {
        self.0.into_inner()
    }
}

/// Reads bytes or a string, owned or borrowed, and can seek in them.
///
/// ```
/// use goiface::io::{self, SeekFrom};
///
/// let mut reader = io::from_bytes("lantern");
/// reader.seek(SeekFrom::End(-4)).unwrap();
/// assert_eq!(io::read_all(&mut reader).unwrap(), b"tern");
/// ```
#[doc(alias = "NewReader")]
pub fn from_bytes<B: AsRef<[u8]>>(bytes: B) -> FromBytes<B> {
    FromBytes(Cursor::new(bytes))
}
