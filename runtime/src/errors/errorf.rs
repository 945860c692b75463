//! `errorf!`, which unlike the other macros takes ownership of the errors among its arguments.

use super::cause::ToCause;
use super::{AnyError, AnyErrorInterface, bridge, made};
use crate::fmt::operand::Operand;
use crate::fmt::printf::{format_with, sprint};
use crate::fmt::walk::{method_text, referent};
use crate::reflect::printing::TextMethod;
use crate::reflect::{Kind, Value};
use alloc::string::String;
use alloc::vec::Vec;

/// As [`sprintf!`](crate::fmt::sprintf), giving an [`AnyError`] that wraps the argument of each `%w`.
///
/// `%w` takes whatever is an error at run time. Not every error can be cloned, so one that is passed by
/// value is moved.
///
/// | Argument of `%w` | What is wrapped |
/// |---|---|
/// | An error of this crate's kind or of std's, or an interface value that holds one | The error itself |
/// | `Box<dyn Error + Send + Sync>`, `anyhow::Error` | The same, with its sources |
/// | A reference to one of those, or a `LazyLock`, if the error has `Clone` | A clone |
/// | An error that is borrowed without `Clone`, such as `&io::Error`, or is not known to be `Send` and `Sync` | Only its text, so [`is`](crate::errors::is) and [`find`](crate::errors::find) see neither it nor its sources |
///
/// A format that is no literal does not tell the macro where `%w` stands. It then borrows the second row,
/// and any interface value but an `AnyError`, and clones only what is of this crate's kind and in no pointer.
///
/// # Panics
/// If `%w` gets a borrowed `AnyError` whose dynamic type has no `Clone`.
///
/// ```
/// use goiface::{errors, fmt::errorf};
///
/// let (full, late) = (errors::new("full"), errors::new("late"));
/// let error = errorf!("disk %d is %w and %w", 2, &full, late);
/// assert_eq!(error.to_string(), "disk 2 is full and late");
/// assert!(errors::is(&error, &full));
/// ```
#[doc(hidden, alias = "Errorf")]
#[macro_export]
macro_rules! __errorf {
    (crate = $path:path, $($rest:tt)*) => { $crate::__errorf!($($rest)*) };
    ($format:literal $(, $argument:expr)* $(,)?) => {{
        $crate::__check_format!(true, $format $(, $argument)*);
        $crate::__private::mark_wrapped!({ $crate::__errorf } { $format } $({ $argument })*)
    }};
    (@hold $format:expr; [$($done:tt)*]; $role:ident $argument:expr, $($rest:tt)*) => {{
        use $crate::__private::{FlattenFallback as _, Hold as _, HoldWrapped as _, TakenFallback as _};
        match $crate::__errorf!(@take $role $argument) {
            __goiface_held => $crate::__errorf!(@hold $format; [$($done)* $role __goiface_held]; $($rest)*),
        }
    }};
    (@hold $format:expr; [$($role:ident $held:ident)*];) => {{
        use $crate::__private::{CauseFallback as _, StdErrorFallback as _};
        let mut __goiface_draft = $crate::__with_operands!(
            draft($format, &[$($crate::__errorf!(@known $role $held)),*],) $(*$held.get()),*
        );
        $(__goiface_draft.offer($crate::__errorf!(@cause $role $held), $held);)*
        __goiface_draft.finish()
    }};
    (@take other $argument:expr) => { ($argument).__goiface_hold(0).__goiface_sort() };
    (@take wrapped $argument:expr) => {
        ($argument).__goiface_hold_wrapped(0).__goiface_sort().__goiface_flatten().__goiface_flatten()
    };
    (@known $role:ident $held:ident) => {
        $crate::__private::Known {
            can_be_kept: $crate::__errorf!(@cause $role $held).is_some(),
            is_std_error: $crate::__private::sniff($held.get()).__goiface_is_std_error()
                || $crate::__private::sniff($held.get()).__goiface_points_to_std_error(),
        }
    };
    (@cause other $held:ident) => {
        $crate::__errorf!(@first $held:
            __goiface_cause __goiface_pointer_cause __goiface_comparable_cause __goiface_std_cause
        )
    };
    (@cause wrapped $held:ident) => {
        $crate::__errorf!(@first $held:
            __goiface_cause __goiface_pointer_cause __goiface_comparable_cause __goiface_std_cause
            __goiface_erased_cause __goiface_upcast_cause __goiface_asserted_cause
            __goiface_lent_pointer_cause __goiface_lent_comparable_cause __goiface_lent_std_cause
        )
    };
    (@first $held:ident: $($probe:ident)*) => {
        ::core::option::Option::None $(.or($held.__goiface_sniff().$probe()))*
    };
    ($format:expr $(, $argument:expr)* $(,)?) => {
        $crate::__errorf!(@hold ::core::convert::AsRef::as_ref(&$format); []; $(other $argument,)*)
    };
}

/// What the type of an argument tells.
#[derive(Clone, Copy)]
pub struct Known {
    /// `Draft::offer` will get a conversion for it.
    pub can_be_kept: bool,
    pub is_std_error: bool,
}

enum Fate {
    NotWrapped,
    Offered,
    Replaced(AnyError),
}

/// A clone of what an interface value holds, if that may go to another thread.
fn clone_content(outer: Value<'_>) -> Option<AnyError> {
    let steps =
        core::iter::successors(Some(outer), |value| value.elem().ok().filter(|_| !value.is_newtype()));
    let interface =
        steps.take(MAX_STEPS).find(|value| value.kind() == Kind::Interface && !value.is_newtype())?;
    match interface.thread_safe_content() {
        Some(content) => AnyError::try_from_ref(content.assert::<AnyErrorInterface>().ok()?).ok(),
        None => interface
            .content()
            .and_then(|content| made::recognise(content).or_else(|| bridge::recognise(content))),
    }
}

/// Pointers may form a cycle.
const MAX_STEPS: usize = 64;

fn fate(operand: &dyn Operand, known: Known) -> Fate {
    let is_error = || {
        known.is_std_error
            || operand.knows(TextMethod::Error)
            || method_text(operand, TextMethod::Error).is_some()
    };
    if referent(operand.value()).ty().is_none() || !is_error() {
        Fate::NotWrapped
    } else if known.can_be_kept {
        Fate::Offered
    } else {
        Fate::Replaced(clone_content(operand.value()).unwrap_or_else(|| made::new(sprint(&[operand]))))
    }
}

/// The text of an error, while its causes are collected.
pub struct Draft {
    text: String,
    fates: alloc::vec::IntoIter<Option<Fate>>,
    causes: Vec<AnyError>,
}

pub fn draft(format: &str, known: &[Known], operands: &[&dyn Operand]) -> Draft {
    let mut fates: Vec<_> = operands.iter().map(|_| None).collect();
    let text = format_with(format, operands, |index| {
        !matches!(fates[index].get_or_insert_with(|| fate(operands[index], known[index])), Fate::NotWrapped)
    });
    Draft { text, fates: fates.into_iter(), causes: Vec::new() }
}

impl Draft {
    /// Called once for each argument, in order.
    pub fn offer<T>(&mut self, to_cause: ToCause<T>, held: T) {
        match self.fates.next().flatten() {
            Some(Fate::Offered) => self.causes.extend(to_cause.map(|to_cause| to_cause(held))),
            Some(Fate::Replaced(cause)) => self.causes.push(cause),
            Some(Fate::NotWrapped) | None => {}
        }
    }

    pub fn finish(self) -> AnyError {
        made::wrap(self.text, self.causes)
    }
}
