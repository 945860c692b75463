//! The error of reflection.

use super::Kind;
use crate::Type;
use crate::descriptor::name::ShortName;
use crate::descriptor::structure::Busy;
use crate::method_set::borrow::KEEPS_BORROW;
use alloc::string::String;
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};

pub(super) type Outcome<T> = Result<T, ReflectError>;

#[derive(Clone, PartialEq, Eq)]
pub(super) enum Cause {
    WrongKind { operation: &'static str, kind: Kind },
    WrongType { have: Type, want: &'static str },
    OutOfRange { index: usize, len: usize },
    NoField(Type, String),
    AmbiguousField(Type, String),
    NoKey,
    Private,
    Borrows,
    Packed,
    ReadOnly(Type),
    ClosedCell,
    NeedsOpening(Type),
    BusyCell,
    BusyPointer(Type, Busy),
    NilPointer(Type),
    NoMethod(Type, String),
    NotCallable(&'static str),
    NeedsMutable(&'static str),
    KeepsBorrow(Type, &'static str),
    Consumes(&'static str),
    ArgumentCount { want: usize, have: usize },
    ArgumentType { index: usize, want: &'static str, have: Option<Type> },
}

/// A misuse of reflection. Its text names the cause.
///
/// `V` is the value that [`ValueMut::set`](super::ValueMut::set) hands back.
///
/// ```
/// let error = goiface::reflect::value_of(&7).len().unwrap_err();
/// assert_eq!(error.to_string(), "reflect: call of len on a value of kind int");
/// ```
#[doc(alias = "ValueError")]
#[derive(Clone, PartialEq, Eq)]
pub struct ReflectError<V = ()> {
    pub(super) cause: Cause,
    value: V,
}

impl From<Cause> for ReflectError {
    fn from(cause: Cause) -> Self {
        Self { cause, value: () }
    }
}

impl<V> ReflectError<V> {
    pub(super) fn with<W>(self, value: W) -> ReflectError<W> {
        ReflectError { cause: self.cause, value }
    }

    /// The value that was not set.
    pub fn into_inner(self) -> V {
        self.value
    }
}

impl<V> Display for ReflectError<V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("reflect: ")?;
        match &self.cause {
            Cause::WrongKind { operation, kind: Kind::Invalid } => write!(f, "call of {operation} on nil"),
            Cause::WrongKind { operation, kind } => {
                write!(f, "call of {operation} on a value of kind {kind}")
            }
            Cause::WrongType { have, want } => write!(f, "the value is {have}, not {}", ShortName(want)),
            Cause::OutOfRange { index, len } => write!(f, "index {index} is out of range for length {len}"),
            Cause::NoField(ty, name) => write!(f, "{ty} has no field {name}"),
            Cause::AmbiguousField(ty, name) => write!(f, "ambiguous selector {ty}.{name}"),
            Cause::NoKey => f.write_str("the map has no such key"),
            Cause::Private => f.write_str("a private field can be read, but not handed out or set"),
            Cause::Borrows => f.write_str("a value that may borrow can be read, but not handed out"),
            Cause::Packed => f.write_str("a misaligned field of a packed struct cannot be borrowed"),
            Cause::ReadOnly(ty) => write!(f, "nothing can be set through {ty}"),
            Cause::ClosedCell => f.write_str("a cell can be read only inside Value::open_cells"),
            Cause::BusyCell => f.write_str("the cell is borrowed mutably"),
            Cause::NeedsOpening(ty) => write!(
                f,
                "the target of a {ty} can be read only inside Value::open_cells, and set only inside \
                 Value::open_mut"
            ),
            Cause::BusyPointer(ty, busy) => write!(f, "cannot open a {ty} {busy}"),
            Cause::NilPointer(ty) => write!(f, "cannot open a nil {ty}"),
            Cause::NoMethod(ty, name) => write!(f, "{ty} has no method {name}"),
            Cause::NotCallable(name) => write!(
                f,
                "method {name} cannot be called by name: its block needs #[methods(reflect)], \
                 and an Any must be able to stand for its parameters and result"
            ),
            Cause::NeedsMutable(name) => write!(f, "method {name} takes &mut self, but the value is shared"),
            Cause::KeepsBorrow(ty, name) => write!(f, "{ty} has no method {name}{KEEPS_BORROW}"),
            Cause::Consumes(name) => write!(f, "method {name} takes self, but the value is borrowed"),
            Cause::ArgumentCount { want, have } => write!(f, "the method takes {want} arguments, not {have}"),
            Cause::ArgumentType { index, want, have: None } => {
                write!(f, "argument {index} is nil, not {}", ShortName(want))
            }
            Cause::ArgumentType { index, want, have: Some(have) } => {
                write!(f, "argument {index} is {have}, not {}", ShortName(want))
            }
        }
    }
}

impl<V> Debug for ReflectError<V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl<V> Error for ReflectError<V> {}
