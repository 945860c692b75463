//! Go's `error` and `errors`, joined to [`core::error::Error`].
//!
//! Errors form a tree through [`Unwrapper`] and [`MultiUnwrapper`], and through the `source` of a
//! std error and the inner error of an `io::Error`. [`is`] and [`find`] search it depth first.
//! [`errorf!`](crate::fmt::errorf) wraps.
//!
//! ```
//! use goiface::{errors::{self, AnyError}, fmt::errorf};
//! use std::sync::LazyLock;
//!
//! static LOCKED: LazyLock<AnyError> = LazyLock::new(|| errors::new("locked"));
//!
//! fn open(vault: &str) -> Result<(), AnyError> {
//!     let number: u32 = vault.parse().map_err(errors::from_std)?;
//!     Err(errorf!("open vault %d: %w", number, LOCKED))
//! }
//!
//! assert!(errors::is(&open("7").unwrap_err(), &LOCKED));
//! assert!(errors::find::<std::num::ParseIntError>(&open("x").unwrap_err()).is_some());
//! ```

#![forbid(unsafe_code)]

mod bridge;
pub(crate) mod cause;
pub(crate) mod errorf;
pub(crate) mod hold;
#[cfg(feature = "std")]
pub(crate) mod incomplete;
mod made;
mod sources;

pub use crate::error::{Error, ErrorVTable};
pub use bridge::{from_boxed, from_std};
pub use made::{join, new};

use crate::pointer::visit::{self, Purpose};
use crate::reflect::ReflectError;
use crate::reflect::{self, ValueMut};
use crate::{AssertError, Assertable, Empty, Iface, Ref, ToRef, interface};
use alloc::vec::Vec;
use alloc::{boxed::Box, sync::Arc};

type AnyErrorInterface = dyn Error + Send + Sync;
type ThreadSafeStdError = dyn core::error::Error + Send + Sync;

/// An error of any type. It is also a [`core::error::Error`], whose `source` is what it wraps.
///
/// The errors that this crate makes compare by identity and clone cheaply.
///
/// ```
/// let error = goiface::errors::new("lost");
/// assert!(error == error.clone() && error != goiface::errors::new("lost"));
/// ```
pub type AnyError = Iface<dyn Error + Send + Sync>;

/// An error that wraps another: Go's `Unwrap() error`.
///
/// ```
/// use goiface::{errors::{self, AnyError}, prelude::*};
///
/// #[derive(Implements)]
/// struct Step(AnyError);
/// #[methods]
/// impl Step {
///     fn error(&self) -> String { format!("step: {}", self.0) }
///     fn unwrap(&self) -> Option<&AnyError> { Some(&self.0) }
/// }
///
/// let cause = errors::new("lost");
/// assert!(errors::is(&Step(cause.clone()).into(), &cause));
/// ```
#[interface]
pub trait Unwrapper {
    /// The wrapped error.
    fn unwrap(&self) -> Option<&AnyError>;
}

/// An error that wraps several: Go's `Unwrap() []error`.
///
/// ```
/// use goiface::errors::{self, MultiUnwrapper};
///
/// let both = errors::join([errors::new("a"), errors::new("b")]);
/// assert_eq!(both.assert::<dyn MultiUnwrapper>().unwrap().unwrap().len(), 2);
/// ```
#[interface]
pub trait MultiUnwrapper {
    /// The wrapped errors.
    fn unwrap(&self) -> &[AnyError];
}

/// An error that [`is`] asks whether it counts as the target: Go's `Is(error) bool`.
///
/// ```
/// use goiface::{errors::{self, AnyError}, prelude::*};
///
/// #[derive(Implements)]
/// struct Status(u16);
/// #[methods]
/// impl Status {
///     fn error(&self) -> String { format!("status {}", self.0) }
///     fn is(&self, target: &AnyError) -> bool {
///         target.assert::<Status>().is_ok_and(|other| other.0 / 100 == self.0 / 100)
///     }
/// }
///
/// assert!(errors::is(&Status(404).into(), &Status(400).into()));
/// ```
#[interface]
pub trait Matcher {
    /// Whether this error counts as `target`.
    fn is(&self, target: &AnyError) -> bool;
}

/// The one error that `error` wraps. An error that wraps several gives `None`, as in Go. So does a
/// `SyncPtr`, which cannot lend what it wraps.
///
/// ```
/// use goiface::{errors, fmt::errorf};
///
/// let error = errorf!("save: %w", errors::new("full"));
/// assert_eq!(errors::unwrap(&error).unwrap().to_string(), "full");
/// ```
#[doc(alias = "Unwrap")]
#[must_use]
pub fn unwrap(error: &AnyError) -> Option<&AnyError> {
    UnwrapperVTable::unwrap(error.assert::<dyn Unwrapper>().ok()?).filter(|cause| !cause.is_nil())
}

/// `root` and all that it wraps, depth first and without recursion.
fn tree(root: &AnyError) -> impl Iterator<Item = &AnyError> {
    let mut siblings: Vec<&AnyError> = Vec::new();
    let next = move |&error: &_| {
        if let Ok(several) = AnyError::assert::<dyn MultiUnwrapper>(error) {
            siblings.extend(MultiUnwrapperVTable::unwrap(several).iter().rev());
        }
        unwrap(error).or_else(|| siblings.pop())
    };
    core::iter::successors(Some(root), next).filter(|error| !error.is_nil())
}

/// Whether any error passes `test` in the tree of `root`, or behind a lock in it.
fn any(root: &AnyError, test: &dyn Fn(&AnyError) -> bool) -> bool {
    tree(root).any(|error| match locked_wrapper(error) {
        None => test(error),
        Some(address) => {
            visit::once(address, Purpose::Unwrap, || test(error) || any_behind_lock(error, test))
                .unwrap_or(false)
        }
    })
}

/// Where the error points, if it is a `SyncPtr` to one that wraps. `unwrap` lends, so the pointer lacks it.
fn locked_wrapper(error: &AnyError) -> Option<usize> {
    let pointer = reflect::value_of(error);
    let address = pointer.cell_address().filter(|address| *address != 0)?;
    let target = pointer.ty()?.elem().ok()?;
    (target.implements::<dyn Unwrapper>() || target.implements::<dyn MultiUnwrapper>()).then_some(address)
}

fn any_behind_lock(wrapper: &AnyError, test: &dyn Fn(&AnyError) -> bool) -> bool {
    let search = |target: ValueMut<'_>| {
        let target = target.as_value().interface().unwrap_or_default();
        let one = target.assert::<dyn Unwrapper>().ok().and_then(UnwrapperVTable::unwrap);
        let several = target.assert::<dyn MultiUnwrapper>().map(MultiUnwrapperVTable::unwrap);
        one.into_iter().chain(several.unwrap_or_default()).any(|cause| any(cause, test))
    };
    reflect::value_of(wrapper).open_mut(search).unwrap_or_else(|error| panic!("{error}"))
}

/// `None`, where no error that a `SyncPtr` wraps is the one sought: that could not be lent.
fn none_behind_lock<T>(error: &AnyError, is_sought: &dyn Fn(&AnyError) -> bool) -> Option<T> {
    assert!(
        locked_wrapper(error).is_none() || !any(error, is_sought),
        "errors: the error that was sought is wrapped by a SyncPtr, which cannot lend it; store the \
         wrapper in an Arc"
    );
    None
}

/// Whether any error in the tree of `error` equals `target`, or says through [`Matcher`] that it
/// counts as it. An error whose type has no `PartialEq` is just unequal.
///
/// A target that is a bare `io::ErrorKind` matches each `io::Error` of that kind. A std error matches by
/// value if its type is one of std's, or if [`errorf!`](crate::fmt::errorf) wrapped it and saw its
/// `PartialEq`.
///
/// # Panics
/// If an error's own `PartialEq` does, as when it compares a field that holds an uncomparable
/// interface value. Go panics there too.
///
/// ```
/// use goiface::{errors, fmt::errorf};
///
/// let full = errors::new("full");
/// assert!(errors::is(&errorf!("save: %w", &full), &full));
/// ```
#[doc(alias = "Is")]
#[must_use]
pub fn is(error: &AnyError, target: &AnyError) -> bool {
    if target.is_nil() {
        return error.is_nil();
    }
    any(error, &|error| {
        Iface::try_eq(error, target) == Ok(true)
            || error.assert::<dyn Matcher>().is_ok_and(|it| it.is(target))
            || bridge::has_value_of(error, target)
    })
}

/// The first error in the tree of `error` that is a `T`, or that satisfies `dyn J`: Go's `As`.
///
/// It finds an error that [`from_std`] brought in by its own type. One that is known only as a
/// `dyn Error`, such as a `source` or the content of an `anyhow::Error`, it finds if its type is one of
/// std's. For any other type there, use [`find_std`].
///
/// As in Go, a pointer is a type of its own: an error that was stored in an `Arc` is found as `Arc<T>`.
///
/// # Panics
/// If the first such error is wrapped by a `SyncPtr`, which lends nothing beyond a call. Keep an error that
/// wraps in an `Arc`.
///
/// ```
/// use goiface::{errors, fmt::errorf};
///
/// let error = errorf!("draw: %w", errors::from_std(std::fmt::Error));
/// assert_eq!(errors::find::<std::fmt::Error>(&error), Some(&std::fmt::Error));
/// ```
#[doc(alias = "As", alias = "AsType")]
#[must_use]
pub fn find<T: ?Sized + Assertable<dyn Empty + Send + Sync>>(error: &AnyError) -> Option<T::Shared<'_>> {
    fn here<T: ?Sized + Assertable<dyn Empty + Send + Sync>>(error: &AnyError) -> Option<T::Shared<'_>> {
        let recognised = bridge::std_errors(error).filter_map(sources::recognise);
        let mut candidates = [error.to_ref()].into_iter().chain(bridge::original(error)).chain(recognised);
        candidates.find_map(|candidate: Ref<'_, dyn Empty + Send + Sync>| candidate.assert::<T>().ok())
    }
    let is_sought = |error: &AnyError| here::<T>(error).is_some();
    tree(error).find_map(|error| here::<T>(error).or_else(|| none_behind_lock(error, &is_sought)))
}

/// As [`find`], for a std error of any crate, at any depth, also in a `Box` or an `Arc`. Only with this
/// bound can Rust ask a `dyn Error` whether it is a `T`.
///
/// # Panics
/// As `find` does.
///
/// ```
/// use goiface::{errors, fmt::errorf};
///
/// #[derive(Debug)]
/// struct Offline;
/// impl std::fmt::Display for Offline {
///     fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result { f.write_str("offline") }
/// }
/// impl std::error::Error for Offline {}
///
/// let error = errorf!("fetch: %w", std::io::Error::other(Offline));
/// assert!(errors::find_std::<Offline>(&error).is_some());
/// ```
#[must_use]
pub fn find_std<T: core::error::Error + 'static>(error: &AnyError) -> Option<&T> {
    fn held<T: 'static>(value: Ref<'_, dyn Empty + Send + Sync>) -> Option<&T> {
        let boxed = || value.assert::<Box<T>>().ok().map(|pointer| &**pointer);
        let shared = || value.assert::<Arc<T>>().ok().map(|pointer| &**pointer);
        value.assert::<T>().ok().or_else(boxed).or_else(shared)
    }
    fn here<T: core::error::Error + 'static>(error: &AnyError) -> Option<&T> {
        held(error.to_ref()).or_else(|| bridge::std_errors(error).find_map(sources::downcast))
    }
    let is_sought = |error: &AnyError| here::<T>(error).is_some();
    tree(error).find_map(|error| here(error).or_else(|| none_behind_lock(error, &is_sought)))
}

#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl<T> From<incomplete::Incomplete<T>> for AnyError {
    fn from(incomplete: incomplete::Incomplete<T>) -> Self {
        incomplete.error.into()
    }
}

/// So that `?` works on an assertion. It drops a value that the error hands back.
#[diagnostic::do_not_recommend]
impl<V> From<AssertError<V>> for AnyError {
    fn from(error: AssertError<V>) -> Self {
        from_std(error.without_value())
    }
}

/// So that `?` works on reflection. It drops a value that the error hands back.
#[diagnostic::do_not_recommend]
impl<V> From<ReflectError<V>> for AnyError {
    fn from(error: ReflectError<V>) -> Self {
        from_std(error.with(()))
    }
}

/// As [`from_std`], so that `?` works.
#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl From<std::io::Error> for AnyError {
    fn from(error: std::io::Error) -> Self {
        from_std(error)
    }
}

/// A target for [`is`]: Go's `fs.ErrNotExist` is `ErrorKind::NotFound.into()`.
#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl From<std::io::ErrorKind> for AnyError {
    fn from(kind: std::io::ErrorKind) -> Self {
        from_std(std::io::Error::from(kind))
    }
}

/// So that `?` works in a `read` or a `write`. The kind is that of the first `io::Error` in its tree, or else
/// `Other`. [`is`] and [`find`] see the error again once it is back in an `AnyError`.
#[cfg(feature = "std")]
impl From<AnyError> for std::io::Error {
    fn from(error: AnyError) -> Self {
        let first = tree(&error).flat_map(bridge::std_errors).find_map(sources::downcast::<Self>);
        Self::new(first.map_or(std::io::ErrorKind::Other, Self::kind), error)
    }
}
