//! The error of reflection.

use super::Kind;
use crate::Type;
use crate::ask::error::explain;
use crate::descriptor::name::ShortName;
use crate::descriptor::structure::{Barred, Busy, Structure};
use crate::method_set::borrow::KEEPS_BORROW;
use alloc::string::String;
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};

const PRIVATE: &str = "a private field can be read, but not handed out or set";

pub(super) type Outcome<T> = Result<T, ReflectError>;

#[derive(Clone, PartialEq, Eq)]
pub(super) enum Cause {
    WrongKind {
        operation: &'static str,
        kind: Kind,
    },
    WrongType {
        have: Type,
        want: &'static str,
    },
    /// `have` is the name of a type, unless the value is nil.
    NotAssignable {
        have: Option<&'static str>,
        to: Type,
    },
    Unknown {
        have: &'static str,
        to: Type,
    },
    Barred {
        have: Type,
        to: Type,
        why: Barred,
    },
    Overflow(String, Type),
    Fixed {
        operation: &'static str,
        ty: Type,
    },
    NoZero(Type),
    Uncomparable(Type),
    OutOfRange {
        index: usize,
        len: usize,
    },
    NoField(Type, String),
    AmbiguousField(Type, String),
    NoKey,
    Private,
    PrivateNewtype(Type),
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
    ArgumentCount {
        want: usize,
        have: usize,
    },
    ArgumentTrait(usize, String),
    ArgumentType {
        index: usize,
        want: &'static str,
        have: Option<Type>,
    },
    ArgumentBarred {
        index: usize,
        have: Type,
        to: Type,
        why: Barred,
    },
}

/// A misuse of reflection. Its text names the cause.
///
/// `V` is the value that [`ValueMut::set`](super::ValueMut::set) and its like hand back.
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
    pub(crate) fn with<W>(self, value: W) -> ReflectError<W> {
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
            Cause::NotAssignable { have: None, to } => write!(f, "nil is not assignable to {to}"),
            Cause::NotAssignable { have: Some(have), to } => {
                write!(f, "{} is not assignable to {to}", ShortName(have))
            }
            Cause::Unknown { have, to } => write!(
                f,
                "the methods of a bare {} cannot be seen: pass it as any!(value) or a SyncAny to assign \
                 it to {to}",
                ShortName(have)
            ),
            Cause::Barred { have, to, why } => {
                write_barred(*have, *to, *why, f)?;
                f.write_str(match why {
                    Barred::Methods => "",
                    Barred::Threads => ": pass it in a SyncAny",
                    Barred::AutoTraits => ": pass an Iface of that type",
                })
            }
            Cause::Overflow(number, ty) => write!(f, "{number} overflows {ty}"),
            Cause::Fixed { operation, ty } => {
                write!(f, "call of {operation} on {ty}, which cannot take in a value")
            }
            Cause::NoZero(ty) => write!(
                f,
                "{ty} has no known zero value: it needs Default, which a generic type declares in std(..)"
            ),
            Cause::Uncomparable(ty) => {
                write!(f, "{ty} cannot be compared with its zero value: it lacks PartialEq or is misaligned")
            }
            Cause::OutOfRange { index, len } => write!(f, "index {index} is out of range for length {len}"),
            Cause::NoField(ty, name) => write!(f, "{ty} has no field {name}"),
            Cause::AmbiguousField(ty, name) => write!(f, "ambiguous selector {ty}.{name}"),
            Cause::NoKey => f.write_str("the map has no such key"),
            Cause::Private => f.write_str(PRIVATE),
            Cause::PrivateNewtype(ty) => write!(f, "{PRIVATE}: make the one field of {ty} pub"),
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
            Cause::ArgumentTrait(index, why) => write!(f, "argument {index}: {why}"),
            Cause::ArgumentType { index, want, have: None } => {
                write!(f, "argument {index} is nil, not {}", ShortName(want))
            }
            Cause::ArgumentType { index, want, have: Some(have) } => {
                write!(f, "argument {index} is {have}, not {}", ShortName(want))
            }
            Cause::ArgumentBarred { index, have, to, why } => {
                write!(f, "argument {index}: ")?;
                write_barred(*have, *to, *why, f)?;
                f.write_str(if *why == Barred::Methods {
                    ""
                } else {
                    ": pass an Iface of that type in Any::opaque"
                })
            }
        }
    }
}

fn write_barred(have: Type, to: Type, why: Barred, f: &mut Formatter<'_>) -> fmt::Result {
    write!(f, "{have} is not assignable to {to}")?;
    match (why, &to.0.structure) {
        (Barred::Methods, Structure::Interface(it)) => explain(it.interface, have.0, f),
        (Barred::Threads, _) => f.write_str(", as an Any is not known to be Send or Sync"),
        _ => f.write_str(", as it is not known to have the interface's auto traits"),
    }
}

impl<V> Debug for ReflectError<V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl<V> Error for ReflectError<V> {}
