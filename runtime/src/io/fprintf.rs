//! Lets `fprintf!` take a writer of either kind.

use super::transfer::write_whole;
use super::{Result, Writer};
use crate::descriptor::probe::Sniff;

/// Called as a method, so that a place and a `&mut` both work, as in `write!`.
pub trait ByMutableReference {
    fn __goiface_by_mutable_reference(&mut self) -> &mut Self {
        self
    }
}
impl<T: ?Sized> ByMutableReference for T {}

impl<T: ?Sized + Writer> Sniff<T> {
    pub fn __goiface_write(self, writer: &mut T, text: &str) -> Result<usize> {
        write_whole(writer, text.as_bytes())
    }
}

/// Writes through `std::io::Write`, where the writer is none of ours.
pub trait WriteFallback<T: ?Sized>: Sized {
    fn __goiface_write(self, writer: &mut T, text: &str) -> Result<usize>
    where
        T: std::io::Write,
    {
        writer.write_all(text.as_bytes()).map(|()| text.len())
    }
}
impl<T: ?Sized> WriteFallback<T> for Sniff<T> {}
