//! Go's `fmt`: [`Stringer`], and macros that print with Go's verbs.
//!
//! | Verb | Prints |
//! |---|---|
//! | `%v`, `%+v` | Any value in its default form; `+` adds field names. `%#v` is Rust's `Debug` |
//! | `%T` | The type, or the dynamic type of an interface value |
//! | `%s`, `%q` | A string or bytes, plain or quoted |
//! | `%d`, `%b`, `%o`, `%O`, `%x`, `%X` | An integer. `%x` and `%X` also take strings, bytes and floats |
//! | `%c`, `%U` | A character, and its code point |
//! | `%t` | A `bool` |
//! | `%e`, `%E`, `%f`, `%F`, `%g`, `%G` | A float |
//! | `%p` | The address that a pointer holds |
//! | `%w` | An error to wrap, in [`errorf!`] only |
//! | `%%` | A percent sign |
//!
//! Flags (`+`, `-`, `#`, space, `0`), width, precision, `*` and indexes such as `%[2]d` work as in Go.
//! A width or precision above 1,000,000 is refused. Text pads and truncates by characters.
//!
//! Under `%v`, `%s`, `%q`, `%x` and `%X`, a value prints as the first of these that it has: a method
//! `error`, a method `string`, its own `Display`, its structure, its `Debug`, its type's name. As in
//! Go, the first three are not used on a field that is not `pub`, unless its type is foreign. They are used
//! on a `pub` field of a private embedded struct.
//! Maps print with sorted keys. A value inside itself prints as `<cycle>`.
//!
//! A [`reflect::Value`](crate::reflect::Value) prints as what it holds.
//!
//! The macros borrow their arguments. A literal format is checked when it is compiled. Any other
//! reports its faults in the output, as in `%!d(MISSING)`.
//!
//! ```
//! use goiface::{fmt::sprintf, prelude::*};
//!
//! #[derive(Implements)]
//! struct Spot { x: i32, y: i32 }
//!
//! assert_eq!(sprintf!("%+v %6.2f %q", Spot { x: 1, y: 2 }, 2.5, "go"), "{x:1 y:2}   2.50 \"go\"");
//! ```

#![forbid(unsafe_code)]

pub(crate) mod check;
mod directive;
mod float;
mod integer;
mod macros;
pub(crate) mod operand;
pub(crate) mod order;
pub(crate) mod printf;
mod spec;
mod std_traits;
mod text;
pub(crate) mod walk;

#[doc(inline)]
pub use crate::{__errorf as errorf, __sprint as sprint, __sprintf as sprintf, __sprintln as sprintln};
#[cfg(feature = "std")]
#[doc(inline)]
pub use crate::{
    __fprint as fprint, __fprintf as fprintf, __fprintln as fprintln, __printf as printf, __printv as printv,
    __printvln as printvln,
};

use crate::{Empty, ToRef};
use alloc::string::String;
use alloc::vec::Vec;

/// A value that gives its own text under `%v` and `%s`.
///
/// ```
/// use goiface::{fmt::sprintf, prelude::*};
///
/// #[derive(Implements)]
/// struct Cents(u32);
/// #[methods]
/// impl Cents { fn string(&self) -> String { sprintf!("%dc", self.0) } }
///
/// assert_eq!(sprintf!("%v", vec![Cents(5), Cents(20)]), "[5c 20c]");
/// ```
#[crate::interface]
pub trait Stringer {
    /// The text.
    #[doc(alias = "String")]
    fn string(&self) -> String;
}

/// As [`sprintf!`], for a list of arguments that is known only at run time: Go's `Sprintf(format, args...)`.
///
/// ```
/// use goiface::{fmt, prelude::*};
///
/// fn log(format: &str, arguments: &[Any]) -> String {
///     format!("log: {}", fmt::sprintf_list(format, arguments))
/// }
///
/// assert_eq!(log("%d %q", &[any!(1), any!("a")]), "log: 1 \"a\"");
/// ```
#[must_use]
pub fn sprintf_list(format: &str, arguments: &[impl ToRef<dyn Empty>]) -> String {
    let values: Vec<_> = arguments.iter().map(crate::reflect::value_of).collect();
    printf::sprintf(format, &values.iter().map(|value| value as &dyn operand::Operand).collect::<Vec<_>>())
}
