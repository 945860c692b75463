//! Joins `AnyError` to `core::error::Error`, in both directions.

use super::AnyError;
use crate::{Empty, Implements, Ref, SyncAny, methods};
use alloc::string::{String, ToString};
use alloc::sync::Arc;
use core::error::Error;
use core::fmt::{self, Debug, Formatter};

#[derive(Implements)]
struct StdError {
    #[implements(skip)]
    original: SyncAny,
    #[implements(skip)]
    view: fn(&SyncAny) -> &(dyn Error + 'static),
}

#[methods]
impl StdError {
    fn error(&self) -> String {
        self.as_std().to_string()
    }

    /// The nearest `AnyError` among the sources, so that a search goes on through std's errors.
    fn unwrap(&self) -> Option<&AnyError> {
        core::iter::successors(Some(self.as_std()), |error| inner(*error)).find_map(<dyn Error>::downcast_ref)
    }

    #[methods(skip)]
    fn as_std(&self) -> &(dyn Error + 'static) {
        (self.view)(&self.original)
    }
}

fn inner<'a>(error: &'a (dyn Error + 'static)) -> Option<&'a (dyn Error + 'static)> {
    // The `source` of an `io::Error` skips its payload.
    #[cfg(feature = "std")]
    if let Some(payload) = error.downcast_ref().and_then(std::io::Error::get_ref) {
        return Some(payload);
    }
    error.source()
}

impl Debug for StdError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.as_std(), f)
    }
}

/// Brings any std error in. [`find`](super::find) gets it back.
///
/// ```
/// use goiface::errors::{self, AnyError};
///
/// fn port(text: &str) -> Result<u16, AnyError> { text.parse().map_err(errors::from_std) }
///
/// assert_eq!(port("x").unwrap_err().to_string(), "invalid digit found in string");
/// ```
pub fn from_std<E: Error + Send + Sync + 'static>(error: E) -> AnyError {
    SyncAny::opaque(error).assert_into::<AnyError>().unwrap_or_else(|other| {
        let view: fn(&SyncAny) -> &(dyn Error + 'static) =
            |original| original.assert::<E>().expect("it was stored as an `E`");
        AnyError::new(Arc::new(StdError { original: other.into_inner(), view }))
    })
}

/// The std error inside one that `from_std` made.
pub(super) fn original(error: &AnyError) -> Option<Ref<'_, dyn Empty + Send + Sync>> {
    error.assert::<Arc<StdError>>().ok().map(|wrapper| Ref::from(&wrapper.original))
}

impl Error for AnyError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self.assert::<Arc<StdError>>() {
            Ok(wrapper) => wrapper.as_std().source(),
            Err(_) => Some(super::unwrap(self)?),
        }
    }
}
