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
/// An argument that is an error, of this crate's kind or of std's, is moved, since not every error can be
/// cloned. To keep one of this crate's kind, pass `&error`: `%w` then wraps a clone. A sentinel in a
/// `LazyLock` can be passed as it is.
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
        use $crate::__private::{Hold as _, TakenFallback as _};
        match ($argument).__goiface_hold(0).__goiface_sort() {
            __goiface_held => $crate::__errorf!(@hold $format; [$($held)* __goiface_held]; $($rest,)*),
        }
    }};
    (@hold $format:expr; [$($held:ident)*];) => {{
        #[allow(unused_imports)]
        use $crate::__private::CauseFallback as _;
        #[allow(unused_mut)]
        let mut __goiface_draft = $crate::__with_operands!(
            draft($format, &[$($crate::__errorf!(@cause $held).is_some()),*],) $(*$held.get()),*
        );
        $(__goiface_draft.offer($crate::__errorf!(@cause $held), $held);)*
        __goiface_draft.finish()
    }};
    (@cause $held:ident) => {
        $crate::__private::sniff(&$held)
            .__goiface_cause()
            .or($crate::__private::sniff(&$held).__goiface_pointer_cause())
            .or($crate::__private::sniff(&$held).__goiface_std_cause())
    };
    ($format:expr $(, $argument:expr)* $(,)?) => {
        $crate::__errorf!(@hold ::core::convert::AsRef::as_ref(&$format); []; $($argument,)*)
    };
}

type AnyErrorInterface = dyn Error + Send + Sync;

pub struct Taken<T>(T);
pub struct Moved<T>(T);
pub struct Lent<'a, T: ?Sized>(&'a T);

impl<T> Moved<T> {
    pub fn get(&self) -> &T {
        &self.0
    }
}

impl<T: ?Sized> Lent<'_, T> {
    pub fn get(&self) -> &T {
        self.0
    }
}

/// Called as a method, so that an error is taken by value and all else by reference.
///
/// `Why` keeps the impls apart. A type that is also a std error has two, so the argument is an integer
/// literal: rustc settles a tie for `i32`.
pub trait Hold<Rank, Why>: Sized {
    fn __goiface_hold(self, _: Rank) -> Taken<Self> {
        Taken(self)
    }
}
pub struct IsReference;
pub struct IsError;
pub struct IsPointerToError;
impl<T: ?Sized> Hold<i32, IsReference> for &T {}
impl<T: Error + Satisfies<AnyErrorInterface>> Hold<i32, IsError> for T {}
impl<T: Error + Satisfies<AnyErrorInterface>> Hold<i32, IsPointerToError> for Box<T> {}
impl<T: Error + Satisfies<AnyErrorInterface>> Hold<i32, IsPointerToError> for Arc<T> {}
impl<T: core::error::Error + Send + Sync> Hold<u8, IsError> for T {}

impl<'a, T: ?Sized> Taken<&'a T> {
    pub fn __goiface_sort(self) -> Lent<'a, T> {
        Lent(self.0)
    }
}

pub trait TakenFallback<T> {
    fn __goiface_sort(self) -> Moved<T>;
}
impl<T> TakenFallback<T> for Taken<T> {
    fn __goiface_sort(self) -> Moved<T> {
        Moved(self.0)
    }
}

pub trait IntoCause {
    fn into_cause(self) -> AnyError;
}

impl<T: Error + Satisfies<AnyErrorInterface>> IntoCause for Moved<T> {
    fn into_cause(self) -> AnyError {
        self.0.into()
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
        AnyError::try_clone(self).unwrap_or_else(|error| {
            panic!("errorf!: {error}; derive Clone for it, or pass the error by value")
        })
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

type ToCause<T> = Option<fn(T) -> AnyError>;

impl<T: IntoCause> Sniff<T> {
    pub fn __goiface_cause(self) -> ToCause<T> {
        Some(T::into_cause)
    }
}

macro_rules! pointer_cause {
    ($($pointer:ident),*) => { $(
        impl<T: Error + crate::Implements + Send + Sync> Sniff<Moved<$pointer<T>>> {
            pub fn __goiface_pointer_cause(self) -> ToCause<Moved<$pointer<T>>> {
                Some(|held| AnyError::new(held.0))
            }
        }
    )* };
}
pointer_cause!(Box, Arc);

impl<T: core::error::Error + Send + Sync + 'static> Sniff<Moved<T>> {
    /// It leaves an `AnyError` as it is.
    pub fn __goiface_std_cause(self) -> ToCause<Moved<T>> {
        Some(|held| super::from_std(held.0))
    }
}

pub trait CauseFallback<T>: Sized {
    fn __goiface_cause(self) -> ToCause<T> {
        None
    }

    fn __goiface_pointer_cause(self) -> ToCause<T> {
        None
    }

    fn __goiface_std_cause(self) -> ToCause<T> {
        None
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
    pub fn offer<T>(&mut self, to_cause: ToCause<T>, held: T) {
        let is_wrapped = self.wrapped.next() == Some(true);
        self.causes.extend(to_cause.filter(|_| is_wrapped).map(|to_cause| to_cause(held)));
    }

    pub fn finish(self) -> AnyError {
        made::wrap(self.text, self.causes)
    }
}
