//! Bytes in memory.

use super::counted::write_counted;
use super::transfer::read_into;
use super::{Reader, Result, Writer};
use crate::{Implements, Mut, methods};
use alloc::string::String;
use alloc::vec::Vec;

/// A queue of bytes: Go's `bytes.Buffer`. Writes add to its end, and reads take from its start.
///
/// It has every upgrade, and prints as its unread text.
///
/// ```
/// use goiface::{fmt::{fprintf, sprint}, io::Buffer};
///
/// let mut buffer = Buffer::from("pi is ");
/// fprintf!(buffer, "%.2f", std::f64::consts::PI).unwrap();
/// assert_eq!(sprint!(buffer), "pi is 3.14");
/// ```
#[doc(alias = "NewBuffer")]
#[derive(Implements, Clone, Debug, Default)]
pub struct Buffer {
    bytes: Vec<u8>,
    consumed: usize,
}

#[methods]
impl Buffer {
    /// An empty buffer.
    #[must_use]
    pub const fn new() -> Self {
        Self { bytes: Vec::new(), consumed: 0 }
    }

    /// The unread bytes.
    #[must_use]
    pub fn bytes(&self) -> &[u8] {
        &self.bytes[self.consumed..]
    }

    /// The unread bytes as text, with U+FFFD for what is not UTF-8.
    #[must_use]
    pub fn string(&self) -> String {
        String::from_utf8_lossy(self.bytes()).into_owned()
    }

    /// As [`Reader::read`].
    pub fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let count = std::io::Read::read(&mut self.bytes(), buf)?;
        self.consume(count);
        Ok(count)
    }

    /// As [`Writer::write`].
    pub fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.bytes.extend_from_slice(buf);
        Ok(buf.len())
    }

    /// As [`StringWriter::write_string`](super::StringWriter::write_string).
    pub fn write_string(&mut self, text: &str) -> Result<usize> {
        self.write(text.as_bytes())
    }

    /// As [`WriterTo::write_to`](super::WriterTo::write_to). What the writer does not take stays here.
    pub fn write_to(&mut self, mut writer: Mut<'_, dyn Writer>) -> Result<u64> {
        let (taken, outcome) = write_counted(&mut writer, self.bytes());
        self.consume(taken);
        outcome
    }

    /// As [`ReaderFrom::read_from`](super::ReaderFrom::read_from). What came before an error stays here.
    pub fn read_from(&mut self, mut reader: Mut<'_, dyn Reader>) -> Result<u64> {
        let before = self.bytes.len();
        read_into(&mut reader, &mut self.bytes).map(|()| (self.bytes.len() - before) as u64)
    }

    #[methods(skip)]
    fn consume(&mut self, count: usize) {
        self.consumed += count;
        // Moving the rest down only when it is the smaller half keeps reads amortised O(1) a byte.
        if 2 * self.consumed >= self.bytes.len() {
            self.bytes.drain(..core::mem::take(&mut self.consumed));
        }
    }
}

impl From<Vec<u8>> for Buffer {
    fn from(bytes: Vec<u8>) -> Self {
        Self { bytes, consumed: 0 }
    }
}

impl From<&[u8]> for Buffer {
    fn from(bytes: &[u8]) -> Self {
        bytes.to_vec().into()
    }
}

impl From<String> for Buffer {
    fn from(text: String) -> Self {
        text.into_bytes().into()
    }
}

impl From<&str> for Buffer {
    fn from(text: &str) -> Self {
        text.as_bytes().into()
    }
}
