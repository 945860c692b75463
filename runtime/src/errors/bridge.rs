//! Joins `AnyError` to `core::error::Error`, in both directions.

use super::made::serialize_as_text;
use super::sources::{self, Equality, Source};
use super::{AnyError, ThreadSafeStdError};
use crate::{Empty, Implements, Ref, SyncAny, methods};
use alloc::string::{String, ToString};
use alloc::sync::Arc;
use core::error::Error;
use core::fmt::{self, Debug, Formatter};
use core::ops::Deref;

/// Dropping the links recurses, and sources may form a cycle. The last link stands for all the rest.
const MAX_LINKS: usize = 128;

/// A std error as it was brought in.
struct Root {
    original: SyncAny,
    view: fn(&SyncAny) -> Source<'_>,
    /// The `PartialEq` of its type, if that was in sight.
    equals: Option<Equality>,
}

impl Root {
    fn chain(&self) -> impl Iterator<Item = Source<'_>> {
        sources::chain((self.view)(&self.original))
    }

    /// `unwrap` lends an `AnyError`, so each source gets one now, up to one that is an `AnyError` itself.
    fn into_links(self) -> AnyError {
        let sources = self.chain().take_while(|error| sources::as_any_error(*error).is_none());
        let (last, root) = (sources.take(MAX_LINKS).count().saturating_sub(1), Arc::new(self));
        let link = |next, depth| AnyError::new(Arc::new(StdError { root: root.clone(), depth, next }));
        (0..last).rev().fold(link(None, last), |next, depth| link(Some(next), depth))
    }
}

/// One error in the chain of a [`Root`].
#[derive(Implements)]
struct StdError {
    #[implements(skip)]
    root: Arc<Root>,
    #[implements(skip)]
    depth: usize,
    #[implements(skip)]
    next: Option<AnyError>,
}

#[methods]
impl StdError {
    fn error(&self) -> String {
        self.as_std().to_string()
    }

    fn unwrap(&self) -> Option<&AnyError> {
        self.next.as_ref().or_else(|| self.root.chain().skip(self.depth).find_map(sources::as_any_error))
    }
}

impl StdError {
    /// If the chain has grown shorter since, this is its end.
    fn as_std(&self) -> Source<'_> {
        self.root.chain().take(self.depth + 1).last().expect("a chain starts with its root")
    }
}

serialize_as_text!(StdError);

impl Debug for StdError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.as_std(), f)
    }
}

/// Brings any std error in, with its sources. [`find`](super::find) gets it back.
///
/// ```
/// use goiface::errors::{self, AnyError};
///
/// fn port(text: &str) -> Result<u16, AnyError> { text.parse().map_err(errors::from_std) }
///
/// assert_eq!(port("x").unwrap_err().to_string(), "invalid digit found in string");
/// ```
pub fn from_std<E: Error + Send + Sync + 'static>(error: E) -> AnyError {
    from_typed(error, None)
}

/// As `from_std`, for an error that [`is`](super::is) then matches by value.
pub(super) fn from_comparable<E: Error + PartialEq + Send + Sync + 'static>(error: E) -> AnyError {
    from_typed(error, Some(sources::are_equal::<E>))
}

fn from_typed<E: Error + Send + Sync + 'static>(error: E, equals: Option<Equality>) -> AnyError {
    SyncAny::opaque(error).assert_into::<AnyError>().unwrap_or_else(|other| {
        let view: fn(&SyncAny) -> Source<'_> = |original| stored::<E>(original);
        Root { original: other.into_inner(), view, equals }.into_links()
    })
}

/// Brings in a `Box<dyn Error + Send + Sync>`, an `anyhow::Error` or their like, with its sources.
///
/// ```
/// use goiface::errors;
///
/// let boxed: Box<dyn std::error::Error + Send + Sync> = std::fmt::Error.into();
/// assert!(errors::find::<std::fmt::Error>(&errors::from_boxed(boxed)).is_some());
/// ```
pub fn from_boxed<P: Deref<Target = ThreadSafeStdError> + Send + Sync + 'static>(error: P) -> AnyError {
    let view: fn(&SyncAny) -> Source<'_> = |original| &**stored::<P>(original);
    Root { original: SyncAny::opaque(error), view, equals: None }.into_links()
}

fn stored<T: 'static>(original: &SyncAny) -> &T {
    original.assert::<T>().expect("it was stored with this type")
}

/// A clone of the value if it is a link, which is safe for threads.
pub(super) fn recognise(value: Ref<'_, dyn Empty>) -> Option<AnyError> {
    value.assert::<Arc<StdError>>().ok().map(|link| AnyError::new(link.clone()))
}

/// The value that was brought in, if this error is the first link of its chain.
pub(super) fn original(error: &AnyError) -> Option<Ref<'_, dyn Empty + Send + Sync>> {
    let link = error.assert::<Arc<StdError>>().ok()?;
    (link.depth == 0).then(|| Ref::from(&link.root.original))
}

/// The std errors that this error stands for, if it is a link.
pub(super) fn std_errors(error: &AnyError) -> impl Iterator<Item = Source<'_>> {
    error.assert::<Arc<StdError>>().into_iter().flat_map(|link| {
        let count = if link.next.is_some() { 1 } else { usize::MAX };
        link.root
            .chain()
            .skip(link.depth)
            .take(count)
            .take_while(|error| sources::as_any_error(*error).is_none())
    })
}

/// Whether both are links, and a std error of the first has the value of the second's.
pub(super) fn has_value_of(error: &AnyError, target: &AnyError) -> bool {
    let Some(wanted) = std_errors(target).next() else { return false };
    let equality = |error: &AnyError| error.assert::<Arc<StdError>>().ok()?.root.equals;
    let known = [equality(error), equality(target), Some(sources::matches_as_std)];
    std_errors(error).any(|found| known.iter().flatten().any(|equals| equals(found, wanted)))
}

impl Error for AnyError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self.assert::<Arc<StdError>>() {
            Ok(link) => link.as_std().source(),
            Err(_) => Some(super::unwrap(self)?),
        }
    }
}
