//! The errors that callers tell apart, however deeply they are wrapped.

use goiface::errors::AnyError;
use goiface::prelude::*;

pub type Result<T> = std::result::Result<T, AnyError>;

/// A sentinel, which `errors::is` matches by `PartialEq`.
#[derive(Implements, Clone, PartialEq)]
pub struct NotFound;

#[methods]
impl NotFound {
    fn error(&self) -> String {
        "not found".into()
    }
}

/// The client's fault, which `errors::find` gets back by its type.
#[derive(Implements, Clone, PartialEq)]
pub struct Refused {
    pub code: &'static str,
    pub reason: String,
}

#[methods]
impl Refused {
    pub fn because(code: &'static str, reason: impl Into<String>) -> AnyError {
        Self { code, reason: reason.into() }.into()
    }

    pub fn error(&self) -> String {
        self.reason.clone()
    }
}
