//! Walks the sources of a std error, and tells their types.

use super::{AnyError, ThreadSafeStdError};
use crate::satisfy::itabs::{AsOpaque, HasItab};
use crate::{Empty, Ref};
use alloc::{boxed::Box, sync::Arc};
use core::error::Error;

pub(super) type Source<'a> = &'a (dyn Error + 'static);

/// Whether the first error counts as the second.
pub(super) type Equality = fn(Source<'_>, Source<'_>) -> bool;

/// A `T`, also in a pointer, which as a source stands for its target.
pub(super) fn downcast<T: Error + 'static>(error: Source<'_>) -> Option<&T> {
    let boxed = || error.downcast_ref::<Box<T>>().map(|pointer| &**pointer);
    let shared = || error.downcast_ref::<Arc<T>>().map(|pointer| &**pointer);
    error.downcast_ref().or_else(boxed).or_else(shared)
}

#[cfg(feature = "std")]
fn cause_of_incomplete(error: Source<'_>) -> Option<&std::io::Error> {
    use super::incomplete::Incomplete;
    let of_count = downcast::<Incomplete<usize>>(error).map(|it| &it.error);
    let of_count = of_count.or_else(|| downcast::<Incomplete<u64>>(error).map(|it| &it.error));
    of_count.or_else(|| downcast::<Incomplete<alloc::vec::Vec<u8>>>(error).map(|it| &it.error))
}

/// As `source`, which for these types skips the error that they hold.
fn inner(error: Source<'_>) -> Option<Source<'_>> {
    #[cfg(feature = "std")]
    {
        if let Some(io) = cause_of_incomplete(error) {
            return Some(io);
        }
        if let Some(payload) = downcast(error).and_then(std::io::Error::get_ref) {
            return Some(payload);
        }
    }
    error.source()
}

fn unshared(error: Source<'_>) -> Source<'_> {
    error.downcast_ref::<Arc<ThreadSafeStdError>>().map_or(error, |shared| unshared(&**shared))
}

/// `error` and each of its sources.
pub(super) fn chain(error: Source<'_>) -> impl Iterator<Item = Source<'_>> {
    core::iter::successors(Some(unshared(error)), |error| inner(*error).map(unshared))
}

pub(super) fn as_any_error(error: Source<'_>) -> Option<&AnyError> {
    downcast(error)
}

/// The error as a value, if its type is one of std's. Rust tells the type of a `dyn Error` only to
/// code that can name it, with the bound `Error`.
pub(super) fn recognise(error: Source<'_>) -> Option<Ref<'_, dyn Empty + Send + Sync>> {
    macro_rules! try_each {
        ($($ty:ty),*) => { $(
            if let Some(known) = downcast::<$ty>(error) {
                return Some(Ref::lend(<$ty as HasItab<_, AsOpaque>>::ITAB, known));
            }
        )* };
    }
    #[cfg(feature = "std")]
    {
        use std::{env, fs, io, path, sync::mpsc, thread, time};
        try_each!(io::Error, io::WriterPanicked, fs::TryLockError, env::VarError, env::JoinPathsError);
        try_each!(path::StripPrefixError, time::SystemTimeError, thread::AccessError);
        try_each!(mpsc::RecvError, mpsc::TryRecvError, mpsc::RecvTimeoutError);
    }
    use alloc::{collections, ffi, string};
    use core::{array, cell, char, num, slice, str};
    try_each!(num::ParseIntError, num::ParseFloatError, num::TryFromIntError, core::fmt::Error);
    try_each!(str::ParseBoolError, str::Utf8Error, string::FromUtf8Error, string::FromUtf16Error);
    try_each!(char::ParseCharError, char::CharTryFromError, char::TryFromCharError, char::DecodeUtf16Error);
    try_each!(array::TryFromSliceError, slice::GetDisjointMutError, collections::TryReserveError);
    try_each!(cell::BorrowError, cell::BorrowMutError, core::alloc::LayoutError);
    try_each!(ffi::NulError, ffi::IntoStringError, ffi::FromVecWithNulError);
    try_each!(core::ffi::FromBytesWithNulError, core::ffi::FromBytesUntilNulError);
    try_each!(core::net::AddrParseError, core::time::TryFromFloatSecsError);
    None
}

pub(super) fn are_equal<T: Error + PartialEq + 'static>(found: Source<'_>, wanted: Source<'_>) -> bool {
    downcast::<T>(found).is_some_and(|found| Some(found) == downcast(wanted))
}

/// A bare kind stands for all its errors, as Go's `fs.ErrNotExist` does, and an OS code for itself.
#[cfg(feature = "std")]
fn matches_as_io(found: Source<'_>, wanted: Source<'_>) -> bool {
    use std::io::Error;
    let (Some(found), Some(wanted)) = (downcast::<Error>(found), downcast::<Error>(wanted)) else {
        return false;
    };
    match wanted.raw_os_error() {
        Some(code) => found.raw_os_error() == Some(code),
        None => found.kind() == wanted.kind() && wanted.get_ref().is_none(),
    }
}

/// The [`Equality`] of std's own types.
pub(super) fn matches_as_std(found: Source<'_>, wanted: Source<'_>) -> bool {
    macro_rules! try_each {
        ($($ty:ty),*) => {
            if $(are_equal::<$ty>(found, wanted))||* {
                return true;
            }
        };
    }
    #[cfg(feature = "std")]
    {
        use std::{env, path, sync::mpsc, thread};
        if matches_as_io(found, wanted) {
            return true;
        }
        try_each!(env::VarError, path::StripPrefixError, thread::AccessError);
        try_each!(mpsc::RecvError, mpsc::TryRecvError, mpsc::RecvTimeoutError);
    }
    use alloc::{collections, ffi, string};
    use core::{char, num, slice, str};
    try_each!(num::ParseIntError, num::ParseFloatError, num::TryFromIntError, core::fmt::Error);
    try_each!(str::ParseBoolError, str::Utf8Error, string::FromUtf8Error, core::net::AddrParseError);
    try_each!(char::ParseCharError, char::CharTryFromError, char::TryFromCharError, char::DecodeUtf16Error);
    try_each!(slice::GetDisjointMutError, collections::TryReserveError, core::alloc::LayoutError);
    try_each!(
        ffi::NulError,
        ffi::IntoStringError,
        ffi::FromVecWithNulError,
        core::time::TryFromFloatSecsError
    );
    try_each!(core::ffi::FromBytesWithNulError, core::ffi::FromBytesUntilNulError);
    false
}
