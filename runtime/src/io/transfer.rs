//! Functions that move bytes, with the upgrades that they discover.

use super::{Error, ErrorKind, Incomplete, Reader, ReaderFrom, Result, StringWriter, Writer, WriterTo};
use crate::{Mut, ToMut};
use alloc::vec::Vec;

const COPY_BUFFER: usize = 32 * 1024;

fn retrying<T>(mut attempt: impl FnMut() -> Result<T>) -> Result<T> {
    loop {
        match attempt() {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            outcome => return outcome,
        }
    }
}

pub(super) fn read_some(reader: &mut (impl Reader + ?Sized), buf: &mut [u8]) -> Result<usize> {
    match retrying(|| reader.read(buf))? {
        count if count > buf.len() => Err(Error::new(ErrorKind::InvalidData, "invalid read result")),
        count => Ok(count),
    }
}

fn whole(written: usize, wanted: usize) -> Result<usize> {
    match written.cmp(&wanted) {
        core::cmp::Ordering::Less => Err(Error::new(ErrorKind::WriteZero, "short write")),
        core::cmp::Ordering::Equal => Ok(written),
        core::cmp::Ordering::Greater => Err(Error::new(ErrorKind::InvalidData, "invalid write result")),
    }
}

pub(super) fn write_whole(writer: &mut (impl Writer + ?Sized), buf: &[u8]) -> Result<usize> {
    whole(retrying(|| writer.write(buf))?, buf.len())
}

/// Appends to `bytes` up to the end, or up to an error.
pub(super) fn read_into(reader: &mut (impl Reader + ?Sized), bytes: &mut Vec<u8>) -> Result<()> {
    let (start, mut filled) = (bytes.len(), bytes.len());
    let outcome = loop {
        if filled == bytes.len() {
            bytes.resize(filled + (filled - start).max(512), 0);
        }
        match read_some(reader, &mut bytes[filled..]) {
            Ok(count @ 1..) => filled += count,
            end => break end.map(drop),
        }
    };
    bytes.truncate(filled);
    outcome
}

/// Reads to the end.
///
/// # Errors
/// The reader's, with the bytes that came before it.
///
/// ```
/// use goiface::io::{self, Buffer};
///
/// assert_eq!(io::read_all(&mut Buffer::from("all")).unwrap(), b"all");
/// ```
#[doc(alias = "ReadAll")]
pub fn read_all(reader: &mut (impl Reader + ?Sized)) -> core::result::Result<Vec<u8>, Incomplete<Vec<u8>>> {
    let mut bytes = Vec::new();
    match read_into(reader, &mut bytes) {
        Ok(()) => Ok(bytes),
        Err(error) => Err(Incomplete { done: bytes, error }),
    }
}

/// Fills all of `buf`.
///
/// # Errors
/// The reader's, or `UnexpectedEof`, with the number of bytes that came before it. Zero bytes and
/// `UnexpectedEof` is Go's plain `EOF`.
///
/// ```
/// use goiface::io::{self, Buffer};
///
/// let mut header = [0; 2];
/// io::read_full(&mut Buffer::from("abc"), &mut header).unwrap();
/// assert_eq!(&header, b"ab");
/// ```
#[doc(alias = "ReadFull")]
pub fn read_full(
    reader: &mut (impl Reader + ?Sized),
    buf: &mut [u8],
) -> core::result::Result<(), Incomplete<usize>> {
    let mut done = 0;
    while done < buf.len() {
        let error = match read_some(reader, &mut buf[done..]) {
            Ok(0) => Error::new(ErrorKind::UnexpectedEof, if done == 0 { "EOF" } else { "unexpected EOF" }),
            Ok(count) => {
                done += count;
                continue;
            }
            Err(error) => error,
        };
        return Err(Incomplete { done, error });
    }
    Ok(())
}

/// Copies to the end, and gives the number of bytes. It leaves the work to the reader if that is a
/// [`WriterTo`], or else to the writer if that is a [`ReaderFrom`].
///
/// Both sides are `'static`, as for any assertion. For one that borrows, use [`copy_at_most`].
///
/// # Errors
/// The first of either side, or a short write. [`copy_counted`](super::copy_counted) also tells how far it
/// got.
///
/// ```
/// use goiface::io::{self, Buffer};
///
/// assert_eq!(io::copy(&mut io::discard(), &mut Buffer::from("four")).unwrap(), 4);
/// ```
#[doc(alias = "Copy")]
pub fn copy(writer: &mut impl ToMut<dyn Writer>, reader: &mut impl ToMut<dyn Reader>) -> Result<u64> {
    copy_between(writer.to_mut(), reader.to_mut())
}

fn copy_between(mut writer: Mut<'_, dyn Writer>, mut reader: Mut<'_, dyn Reader>) -> Result<u64> {
    if let Ok(mut source) = reader.assert_mut::<dyn WriterTo>() {
        return source.write_to(writer);
    }
    if let Ok(mut sink) = writer.assert_mut::<dyn ReaderFrom>() {
        return sink.read_from(reader);
    }
    copy_at_most(&mut writer, &mut reader, u64::MAX)
}

/// Copies `most` bytes or up to the end, and gives their number. It looks for no upgrade, so it only
/// borrows the reader, and either side may borrow.
///
/// # Errors
/// As for [`copy`].
///
/// ```
/// use goiface::io::{self, Buffer};
///
/// let mut source = Buffer::from("lantern");
/// assert_eq!(io::copy_at_most(&mut io::discard(), &mut source, 4).unwrap(), 4);
/// assert_eq!(source.bytes(), b"ern");
/// ```
pub fn copy_at_most(
    writer: &mut (impl Writer + ?Sized),
    reader: &mut (impl Reader + ?Sized),
    most: u64,
) -> Result<u64> {
    let room = |total: u64| (most - total).min(COPY_BUFFER as u64) as usize;
    let (mut buffer, mut total) = (alloc::vec![0; room(0)], 0);
    while total < most {
        match read_some(reader, &mut buffer[..room(total)])? {
            0 => break,
            count => total += write_whole(writer, &buffer[..count])? as u64,
        }
    }
    Ok(total)
}

/// Writes text, through [`StringWriter`] if the writer is one.
///
/// # Errors
/// The writer's, or a short write.
///
/// ```
/// use goiface::io::{self, Buffer};
///
/// assert_eq!(io::write_string(&mut Buffer::new(), "ink").unwrap(), 3);
/// ```
#[doc(alias = "WriteString")]
pub fn write_string(writer: &mut impl ToMut<dyn Writer>, text: &str) -> Result<usize> {
    let mut writer = writer.to_mut();
    match writer.assert_mut::<dyn StringWriter>() {
        Ok(mut writer) => whole(retrying(|| writer.write_string(text))?, text.len()),
        Err(_) => write_whole(&mut writer, text.as_bytes()),
    }
}
