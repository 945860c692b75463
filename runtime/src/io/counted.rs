//! Copies that tell how far they got.

use super::transfer::{copy_at_most, write_whole};
use super::{Error, ErrorKind, Incomplete, Reader, Result, Writer};
use crate::{Implements, methods};

/// Adds up what a writer took, also when that was too little.
#[derive(Implements)]
struct Counting<'a> {
    #[implements(skip)]
    writer: &'a mut dyn FnMut(&[u8]) -> Result<usize>,
    taken: u64,
}

#[methods]
impl Counting<'_> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        (self.writer)(buf).inspect(|count| self.taken += buf.len().min(*count) as u64)
    }
}

fn copy_counting(
    writer: &mut (impl Writer + ?Sized),
    reader: &mut (impl Reader + ?Sized),
    most: u64,
) -> core::result::Result<u64, Incomplete<u64>> {
    let mut counting = Counting { writer: &mut |buf| writer.write(buf), taken: 0 };
    copy_at_most(&mut counting, reader, most).map_err(|error| Incomplete { done: counting.taken, error })
}

/// As [`copy`](super::copy), and a failure tells how many bytes were written. It looks for no upgrade, since
/// one that fails gives no count, so either side may borrow.
///
/// # Errors
/// The first of either side, or a short write, with the number of bytes that the writer took.
///
/// ```
/// use goiface::io;
///
/// assert_eq!(io::copy_counted(&mut io::discard(), &mut io::from_bytes("four")).unwrap(), 4);
/// ```
#[doc(alias = "Copy")]
pub fn copy_counted(
    writer: &mut (impl Writer + ?Sized),
    reader: &mut (impl Reader + ?Sized),
) -> core::result::Result<u64, Incomplete<u64>> {
    copy_counting(writer, reader, u64::MAX)
}

/// Copies exactly `count` bytes, and gives that number.
///
/// # Errors
/// As for [`copy_counted`], and `UnexpectedEof` if the reader ends before.
///
/// ```
/// use goiface::io::{self, ErrorKind};
///
/// let failure = io::copy_n(&mut io::discard(), &mut io::from_bytes("abc"), 5).unwrap_err();
/// assert_eq!((failure.done, failure.error.kind()), (3, ErrorKind::UnexpectedEof));
/// ```
#[doc(alias = "CopyN")]
pub fn copy_n(
    writer: &mut (impl Writer + ?Sized),
    reader: &mut (impl Reader + ?Sized),
    count: u64,
) -> core::result::Result<u64, Incomplete<u64>> {
    match copy_counting(writer, reader, count)? {
        done if done < count => Err(Incomplete { done, error: Error::new(ErrorKind::UnexpectedEof, "EOF") }),
        done => Ok(done),
    }
}

/// Writes all of `bytes`, and tells how many the writer took, whatever the outcome.
pub(super) fn write_counted(writer: &mut (impl Writer + ?Sized), bytes: &[u8]) -> (usize, Result<u64>) {
    if bytes.is_empty() {
        return (0, Ok(0));
    }
    let mut counting = Counting { writer: &mut |buf| writer.write(buf), taken: 0 };
    let outcome = write_whole(&mut counting, bytes);
    (counting.taken as usize, outcome.map(|count| count as u64))
}
