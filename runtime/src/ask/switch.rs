//! `type_switch!`, and how its subject is bound. [`site`](super::site) picks the arm.

use super::arms::{Base, PossibleArm, Token};
use super::cast::Subject;
use super::coverage::ExhaustedBy;
use super::route::Route;
use crate::descriptor::interface::InterfaceInfo;
use crate::descriptor::probe::Sniff;
use crate::interface::target::Target;
use crate::itab::declaration::Declaration;
use crate::itab::members::{Closed, Members, Open};
use crate::method_set::entry::Returns;
use crate::value::held::Stored;
use core::marker::PhantomData;

/// Branches on the dynamic type of an interface value: Go's `switch v := x.(type)`.
///
/// - The subject is evaluated once, and the first arm that matches is taken.
/// - An arm is a type, `dyn Interface`, `has! { .. }`, `impl Trait`, `nil`, several of those joined by
///   `|`, or `_`. Each may have a guard, which sees `v` shared.
/// - `v =` is optional, and may be `mut v =` or `_ =`. It follows the subject: from `&x` or a
///   [`Ref`](crate::Ref) it is `&T` or `Ref<dyn J>`, from `&mut x` or a [`Mut`](crate::Mut) it is `&mut T` or
///   `Mut<dyn J>`, and from an [`Iface`](crate::Iface) it is `T` or `Iface<dyn J>`. In `nil`, `_` and `|`
///   arms it is the subject itself.
/// - `impl Trait` asks as [`Iface::as_trait`](crate::Iface::as_trait), `as_trait_mut` or `into_trait` does,
///   whichever fits the subject, and `v` is what that gives.
/// - `_` comes last, and may be left out when the arms give `()`.
/// - On a closed interface, a switch without `_` may give any type, and needs an unguarded arm for each of
///   the interface's types. Nil then panics, unless it has an arm.
///
/// The cost does not grow with the number of arms.
///
/// rustfmt formats the arms only in the form `type_switch!(match v = subject { .. })`, and only if each case
/// also reads as a pattern: `Vec::<u8>` does, and `dyn Shape` needs an alias.
///
/// ```
/// use goiface::{fmt::Stringer, prelude::*};
///
/// fn describe(value: &Any) -> String {
///     type_switch!(v = value {
///         nil => "nothing".to_string(),
///         i32 if *v < 0 => "negative".to_string(),
///         i32 | f64 => format!("the number {v}"),
///         dyn Stringer => v.string(),
///         has! { fn len(&self) -> usize; } => format!("{} items", v.len()),
///         _ => format!("some {}", v.dynamic_type().unwrap()),
///     })
/// }
///
/// assert_eq!(describe(&any!(2.5)), "the number 2.5");
/// assert_eq!(describe(&any!('x')), "some char");
/// ```
#[doc(alias = "switch")]
#[macro_export]
macro_rules! type_switch {
    ($($input:tt)*) => { $crate::__private::type_switch! { crate = $crate, $($input)* } };
}

/// A method call reborrows a `&mut` subject, where a function call would move it. rustc shows the method's
/// name where a subject that was moved is used again.
#[rust_analyzer::completions(ignore_methods)]
pub trait TypeSwitch: Sized {
    #[inline(always)]
    fn write_an_ampersand_before_the_subject_to_keep_it(self) -> Self {
        self
    }
}
impl<T> TypeSwitch for T {}

/// Gives the subject back. If it is none, its type is left unknown, which spares the user one more
/// error for each arm.
#[inline(always)]
pub fn subject<S: Subject<Itself = Checked>, Checked>(subject: S) -> Checked {
    subject.__goiface_itself()
}

/// Compiles only if the subject can hold a `T`.
#[inline(always)]
pub fn possible_case<T, S, How, M>(_: &S, _: Token<M>) -> PossibleArm<T, M>
where
    T: ?Sized + Target + Route<<S::Value as Stored>::Interface, How>,
    S: Subject,
{
    PossibleArm(PhantomData)
}

/// Warns of an arm that names an interface value where it means the interface.
pub struct Arm<T: ?Sized>(PhantomData<T>);

/// What is the constant for any other arm?
pub trait ArmFallback {
    const NEVER_MATCHES: () = ();
}
impl<T: ?Sized> ArmFallback for Arm<T> {}

impl<T: Stored> Arm<T> {
    #[deprecated(
        note = "interface values do not nest; write the interface, as in `dyn Shape` or `dyn errors::Error`"
    )]
    pub const NEVER_MATCHES: () = ();
}

/// The subject as a guard sees it, before any narrowing.
#[inline(always)]
pub fn unnarrowed<S: Subject>(subject: &S) -> &S::Value {
    subject.__goiface_value()
}

/// Can a switch with no `_` arm give `R`, if no arm matches? A closed one then gives `!`, and `R` is idle.
#[diagnostic::on_unimplemented(
    message = "this type switch gives `{R}`, but has no `_` arm",
    label = "no arm may match",
    note = "add `_ => ..` as the last arm"
)]
pub trait Unmatched<R> {
    const NOTHING: R;
}
impl<M: Members> Unmatched<()> for M {
    const NOTHING: () = ();
}

/// `M` stays unknown until `exhaust`, so that the arms decide on `R`.
#[inline(always)]
pub fn nothing<M: Unmatched<R>, R>(_: Token<M>) -> R {
    M::NOTHING
}

/// Does a switch go on if no arm matches?
pub trait GoesOn {
    type With<R>;

    #[track_caller]
    fn go_on<R>(result: R, interface: &InterfaceInfo) -> Self::With<R>;
}
impl GoesOn for Open {
    type With<R> = R;

    #[inline(always)]
    fn go_on<R>(result: R, _: &InterfaceInfo) -> R {
        result
    }
}
impl<Lister: ?Sized, Tree> GoesOn for Closed<Lister, Tree> {
    type With<R> = <fn(()) -> ! as Returns>::Output;

    #[cold]
    fn go_on<R>(_: R, interface: &InterfaceInfo) -> Self::With<R> {
        panic!("type switch without a nil arm on a nil {}", interface.short_name())
    }
}

#[inline(always)]
#[track_caller]
pub fn unmatched<M: GoesOn, S: Subject, R>(_: Token<M>, _: Sniff<S>, result: R) -> M::With<R> {
    M::go_on(result, <Base<S>>::INFO)
}

/// Never runs. It compiles only if a closed interface's members all have one of the cases.
pub fn exhaust<M: ExhaustedBy<Cases>, Cases>(_: [Token<M>; 2], _: Cases) -> ! {
    no_case()
}

#[cold]
pub fn no_case() -> ! {
    unreachable!("the last case takes every value")
}

/// Names the interface of a `has!` arm from outside its scope.
pub trait Anonymous {
    type Interface: ?Sized;
}
