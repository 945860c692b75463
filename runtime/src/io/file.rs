//! A file with Go's methods.

use super::{Error, Result, SeekFrom};
use crate::{Implements, methods};
use std::fs;
use std::io::{Read, Seek, Write};
use std::path::Path;

/// A file that reads, writes, seeks and closes: Go's `os.File`. After `close`, each of those fails.
///
/// For other modes, convert a [`std::fs::File`] with `From`.
///
/// ```
/// use goiface::io::{self, File, SeekFrom};
///
/// let path = std::env::temp_dir().join(format!("goiface-{}.txt", std::process::id()));
/// let mut file = File::create(&path)?;
/// file.write(b"draft")?;
/// file.seek(SeekFrom::Start(1))?;
/// assert_eq!(io::read_all(&mut file)?, b"raft");
/// file.close()?;
/// # std::fs::remove_file(path)?;
/// # io::Result::Ok(())
/// ```
#[derive(Implements, Debug)]
pub struct File {
    open: Option<fs::File>,
}

#[methods]
impl File {
    /// Opens a file for reading.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        fs::File::open(path).map(Self::from)
    }

    /// Makes or empties a file, and opens it for writing and, as Go does, for reading.
    pub fn create(path: impl AsRef<Path>) -> Result<Self> {
        fs::File::options().read(true).write(true).create(true).truncate(true).open(path).map(Self::from)
    }

    /// As [`Reader::read`](super::Reader::read).
    pub fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        self.file()?.read(buf)
    }

    /// As [`Writer::write`](super::Writer::write).
    pub fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.file()?.write_all(buf).map(|()| buf.len())
    }

    /// As [`Seeker::seek`](super::Seeker::seek).
    pub fn seek(&mut self, position: SeekFrom) -> Result<u64> {
        self.file()?.seek(position)
    }

    /// As [`Closer::close`](super::Closer::close). Like dropping std's file, it does not wait for the disk.
    pub fn close(&mut self) -> Result<()> {
        self.file()?;
        self.open = None;
        Ok(())
    }

    #[methods(skip)]
    fn file(&self) -> Result<&fs::File> {
        self.open.as_ref().ok_or_else(|| Error::other("file already closed"))
    }
}

impl From<fs::File> for File {
    fn from(file: fs::File) -> Self {
        Self { open: Some(file) }
    }
}
