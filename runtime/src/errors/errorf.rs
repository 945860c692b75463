//! `errorf!`, which unlike the other macros takes ownership of the errors among its arguments.

use super::{AnyError, Error, made};
use crate::Satisfies;
use crate::descriptor::probe::Sniff;
use crate::fmt::operand::Operand;
use crate::fmt::printf::format_with;
use alloc::string::String;
use alloc::vec::Vec;
use alloc::{boxed::Box, sync::Arc};

/// As [`sprintf!`](crate::fmt::sprintf), giving an [`AnyError`] that wraps the argument of each `%w`.
///
/// An argument that is an error is moved, since not every error can be cloned. To keep it, pass
/// `&error`: `%w` then wraps a clone. A sentinel in a `LazyLock` can be passed as it is. A std error
/// needs [`from_std`](crate::errors::from_std) first.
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
        $crate::__errorf!(@hold $format; []; $($argument,)*)
    }};
    (@hold $format:expr; [$($held:ident)*]; $argument:expr, $($rest:expr,)*) => {{
        #[allow(unused_imports)]
        use $crate::__private::Hold as _;
        match ($argument).__goiface_hold() {
            __goiface_held => $crate::__errorf!(@hold $format; [$($held)* __goiface_held]; $($rest,)*),
        }
    }};
    (@hold $format:expr; [$($held:ident)*];) => {{
        #[allow(unused_imports)]
        use $crate::__private::CauseFallback as _;
        #[allow(unused_mut)]
        let mut __goiface_draft = $crate::__with_operands!(
            draft($format, &[$($crate::__private::sniff(&$held).__goiface_can_wrap()),*],) $(*$held.get()),*
        );
        $(__goiface_draft.offer(|| $crate::__private::sniff(&$held).__goiface_cause($held));)*
        __goiface_draft.finish()
    }};
    ($format:expr $(, $argument:expr)* $(,)?) => {
        $crate::__errorf!(@hold ::core::convert::AsRef::as_ref(&$format); []; $($argument,)*)
    };
}

type AnyErrorInterface = dyn Error + Send + Sync;

pub struct Moved(AnyError);
pub struct Lent<'a, T: ?Sized>(&'a T);

impl Moved {
    pub fn get(&self) -> &AnyError {
        &self.0
    }
}

impl<T: ?Sized> Lent<'_, T> {
    pub fn get(&self) -> &T {
        self.0
    }
}

/// Called as a method, so that an error is taken by value and all else by reference.
pub trait Hold<How> {
    type Held;

    fn __goiface_hold(self) -> Self::Held;
}

impl<'a, T: ?Sized> Hold<()> for &'a T {
    type Held = Lent<'a, T>;

    fn __goiface_hold(self) -> Lent<'a, T> {
        Lent(self)
    }
}

/// Keeps references apart from other errors, since `&T` could have a hand-written impl.
pub struct ByValue<How>(How);
pub struct ByPointer;

macro_rules! moved {
    ($([$($generics:tt)*] $ty:ty as $how:ty: $convert:expr;)*) => { $(
        impl<$($generics)*> Hold<ByValue<$how>> for $ty {
            type Held = Moved;

            fn __goiface_hold(self) -> Moved {
                Moved($convert(self))
            }
        }
    )* };
}
moved! {
    [] AnyError as ByPointer: core::convert::identity;
    [T: Error + Satisfies<AnyErrorInterface>] T as (): AnyError::from;
    [T: Error + crate::Implements + Send + Sync] Box<T> as ByPointer: AnyError::new;
    [T: Error + crate::Implements + Send + Sync] Arc<T> as ByPointer: AnyError::new;
}

pub trait IntoCause {
    fn into_cause(self) -> AnyError;
}

impl IntoCause for Moved {
    fn into_cause(self) -> AnyError {
        self.0
    }
}

impl<T: ?Sized + CloneCause> IntoCause for Lent<'_, T> {
    fn into_cause(self) -> AnyError {
        self.0.clone_cause()
    }
}

pub trait CloneCause {
    fn clone_cause(&self) -> AnyError;
}

impl CloneCause for AnyError {
    fn clone_cause(&self) -> AnyError {
        AnyError::try_clone(self).unwrap_or_else(|error| panic!("errorf!: {error}; pass the error by value"))
    }
}

#[cfg(feature = "std")]
impl CloneCause for std::sync::LazyLock<AnyError> {
    fn clone_cause(&self) -> AnyError {
        AnyError::clone_cause(self)
    }
}

impl<T: Error + Satisfies<AnyErrorInterface> + Clone> CloneCause for T {
    fn clone_cause(&self) -> AnyError {
        self.clone().into()
    }
}

impl<T: IntoCause> Sniff<T> {
    pub fn __goiface_can_wrap(self) -> bool {
        true
    }

    pub fn __goiface_cause(self, held: T) -> AnyError {
        held.into_cause()
    }
}

pub trait CauseFallback<T>: Sized {
    fn __goiface_can_wrap(self) -> bool {
        false
    }

    fn __goiface_cause(self, _: T) -> AnyError {
        AnyError::nil()
    }
}
impl<T> CauseFallback<T> for Sniff<T> {}

/// The text of an error, while its causes are collected.
pub struct Draft {
    text: String,
    wrapped: alloc::vec::IntoIter<bool>,
    causes: Vec<AnyError>,
}

pub fn draft(format: &str, can_wrap: &[bool], operands: &[&dyn Operand]) -> Draft {
    let mut wrapped = alloc::vec![false; operands.len()];
    let text = format_with(format, operands, |index| {
        wrapped[index] =
            can_wrap[index] && operands[index].value().elem().map_or(true, |inner| inner.ty().is_some());
        wrapped[index]
    });
    Draft { text, wrapped: wrapped.into_iter(), causes: Vec::new() }
}

impl Draft {
    /// Called once for each argument, in order.
    pub fn offer(&mut self, cause: impl FnOnce() -> AnyError) {
        self.causes.extend((self.wrapped.next() == Some(true)).then(cause));
    }

    pub fn finish(self) -> AnyError {
        made::wrap(self.text, self.causes)
    }
}
