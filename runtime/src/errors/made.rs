//! The errors that this crate makes. Each lives in an `Arc`, which gives it an identity.

use super::AnyError;
use crate::{Empty, Implements, Ref, methods};
use alloc::string::{String, ToString};
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt::{self, Debug, Formatter};

#[derive(Implements, Debug)]
struct TextError(String);

#[methods]
impl TextError {
    fn error(&self) -> String {
        self.0.clone()
    }
}

/// What a wrapping error holds.
struct Wrapping {
    text: String,
    causes: Vec<AnyError>,
}

impl Drop for Wrapping {
    /// Takes a long chain apart in a loop, where dropping link by link would recurse.
    fn drop(&mut self) {
        while let Some(cause) = self.causes.pop() {
            let last_owner = match cause.assert_into::<Arc<WrapError>>() {
                Ok(one) => Arc::into_inner(one).map(|one| one.0),
                Err(other) => other
                    .into_inner()
                    .assert_into::<Arc<WrapErrors>>()
                    .ok()
                    .and_then(Arc::into_inner)
                    .map(|many| many.0),
            };
            if let Some(mut wrapping) = last_owner {
                self.causes.append(&mut wrapping.causes);
            }
        }
    }
}

impl Debug for Wrapping {
    /// Only the text, which tells the causes already and cannot recurse.
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.text.fmt(f)
    }
}

#[derive(Implements, Debug)]
struct WrapError(Wrapping);

#[methods]
impl WrapError {
    fn error(&self) -> String {
        self.0.text.clone()
    }

    fn unwrap(&self) -> Option<&AnyError> {
        self.0.causes.first()
    }
}

#[derive(Implements, Debug)]
struct WrapErrors(Wrapping);

#[methods]
impl WrapErrors {
    fn error(&self) -> String {
        self.0.text.clone()
    }

    fn unwrap(&self) -> &[AnyError] {
        &self.0.causes
    }
}

/// An error with this text, unequal to every other.
///
/// ```
/// assert_eq!(goiface::errors::new("lost").to_string(), "lost");
/// ```
#[doc(alias = "New")]
pub fn new(text: impl Into<String>) -> AnyError {
    AnyError::new(Arc::new(TextError(text.into())))
}

pub(super) fn wrap(text: String, causes: Vec<AnyError>) -> AnyError {
    match causes.len() {
        0 => new(text),
        1 => AnyError::new(Arc::new(WrapError(Wrapping { text, causes }))),
        _ => AnyError::new(Arc::new(WrapErrors(Wrapping { text, causes }))),
    }
}

/// A clone of the value if it is one of these errors, which are all safe for threads.
pub(super) fn recognise(value: Ref<'_, dyn Empty>) -> Option<AnyError> {
    crate::type_switch!(error = value {
        Arc<TextError> => Some(AnyError::new(error.clone())),
        Arc<WrapError> => Some(AnyError::new(error.clone())),
        Arc<WrapErrors> => Some(AnyError::new(error.clone())),
        _ => None,
    })
}

/// An error that wraps all of these but the nil ones, with one line of text for each. It is nil if
/// none is left.
///
/// ```
/// use goiface::errors::{self, AnyError};
///
/// assert_eq!(errors::join([errors::new("a"), AnyError::nil(), errors::new("b")]).to_string(), "a\nb");
/// assert!(errors::join([]).is_nil());
/// ```
#[doc(alias = "Join")]
pub fn join(errors: impl IntoIterator<Item = AnyError>) -> AnyError {
    let causes: Vec<_> = errors.into_iter().filter(|error| !error.is_nil()).collect();
    if causes.is_empty() {
        return AnyError::nil();
    }
    let text = causes.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n");
    AnyError::new(Arc::new(WrapErrors(Wrapping { text, causes })))
}

/// Serialises each of these errors as its text, since a user could do nothing about its type.
macro_rules! serialize_as_text {
    ($($ty:ty),*) => { $(
        #[cfg(feature = "serde")]
        impl serde::Serialize for $ty {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&self.error())
            }
        }
    )* };
}
pub(super) use serialize_as_text;
serialize_as_text!(TextError, WrapError, WrapErrors);
