//! Which questions can be asked of an interface: those whose answer could be yes.

use crate::descriptor::Implements;
use crate::interface::handle::Interface;
use crate::interface::target::{Target, ToConcrete, ToInterface};
use crate::itab::auto_traits::AutoTraitsOf;
use crate::itab::declaration::{Declaration, Nominal, NotEmpty, Super};
use crate::itab::members::Members;
use crate::satisfy::for_each_pointer;
use crate::satisfy::itabs::{AsPointer, AsValue, HasItab};
use crate::satisfy::threads::KeptBy;

/// A [`Target`] that a value of the interface `I` can be asked for: a type that implements `I`, or
/// an interface with no more `Send` or `Sync` than `I`.
///
/// ```
/// use goiface::{Assertable, Empty, fmt::Stringer, prelude::*};
///
/// fn is<T: ?Sized + Assertable<dyn Empty>>(value: &Any) -> bool { value.assert::<T>().is_ok() }
///
/// assert!(is::<i32>(&any!(1)) && !is::<dyn Stringer>(&any!(1)));
/// ```
#[diagnostic::on_unimplemented(
    message = "impossible type assertion: a `{I}` cannot hold `{Self}`",
    note = "a type needs `#[derive(Implements)]` and the methods, and the trait of a `dyn` needs \
            `#[interface]`"
)]
pub trait Assertable<I: ?Sized>: Target + CheckedAssertion<I> {}
impl<T: ?Sized + Target + CheckedAssertion<I>, I: ?Sized> Assertable<I> for T {}

/// Could an `I` hold it? It seals `Assertable`.
pub trait CheckedAssertion<I: ?Sized> {}
impl<T: ?Sized + Target<Kind: MayBeIn<T, I>>, I: ?Sized> CheckedAssertion<I> for T {}

/// The same question, for each kind of target.
pub trait MayBeIn<T: ?Sized, I: ?Sized> {}
impl<T, I: ?Sized + Interface<Base: Nominal<T>>> MayBeIn<T, I> for ToConcrete {}
impl<J: ?Sized, I: ?Sized> MayBeIn<J, I> for ToInterface where (): NoGain<I, J> + NoAutoGain<I, J> {}

/// Has `J` no more `Send` or `Sync` than `I`?
#[diagnostic::on_unimplemented(
    message = "an assertion from `{I}` to `{J}` would gain `Send` or `Sync`",
    label = "the value is not known to be safe for threads",
    note = "put the bounds on the source, as in `Iface<dyn Name + Send + Sync>` or `SyncAny`"
)]
pub trait NoGain<I: ?Sized, J: ?Sized> {}
#[diagnostic::do_not_recommend]
impl<I: ?Sized, J: ?Sized + Interface<Threads: KeptBy<I>>> NoGain<I, J> for () {}

/// The same, for the other auto traits.
#[diagnostic::on_unimplemented(
    message = "an assertion from `{I}` to `{J}` would gain `Unpin`, `UnwindSafe` or `RefUnwindSafe`",
    label = "the value is not known to have it",
    note = "make it a supertrait of the source too, or remove it from the target"
)]
pub trait NoAutoGain<I: ?Sized, J: ?Sized> {}
#[diagnostic::do_not_recommend]
impl<I: ?Sized, J: ?Sized + Interface> NoAutoGain<I, J> for () where Super<J::Base>: AutoTraitsOf<I> {}

/// `Self` is `Assertable`, or a pointer that can be stored in `I`. One impl cannot say so, since a
/// `Box<T>` might implement the trait itself, so `How` is inferred. Only this crate can name the
/// trait.
#[diagnostic::on_unimplemented(
    message = "impossible type assertion: a `{I}` cannot hold `{Self}`",
    note = "a type needs `#[derive(Implements)]` and the methods, and the trait of a `dyn` needs \
            `#[interface]`"
)]
pub trait Route<I: ?Sized, How> {}
impl<T: ?Sized + Assertable<I>, I: ?Sized> Route<I, AsValue> for T {}

/// A closed switch needs an arm for each member, even for one that `+ Send` keeps out.
type MustHold<I> =
    <<<I as Interface>::Base as Declaration>::Members as Members>::Either<I, <I as Interface>::Base>;

macro_rules! route {
    ($pointer:ty) => {
        #[diagnostic::do_not_recommend]
        impl<T: Implements, I: ?Sized + Interface<Base: NotEmpty>, Way> Route<I, AsPointer<Way>> for $pointer
        where
            Self: HasItab<MustHold<I>, AsPointer<Way>>,
        {
        }
    };
}
for_each_pointer!(route);

/// `I`, once `T` has a [`Route`] from it.
///
/// `assert::<T>()` has room for one type argument only, but an `impl Trait` among the parameters
/// needs none. So an assertion's receiver is `Iface<Checked<I, T, impl Possible<I, T>>>`, which is
/// plain `Iface<I>` and makes rustc infer the route.
pub type Checked<I, T, How> = <() as Check<I, T, How>>::Same;

/// What is `I`, once the route is known?
pub trait Check<I: ?Sized, T: ?Sized, How> {
    type Same: ?Sized;
}
impl<I: ?Sized, T: ?Sized + Route<I, How>, How> Check<I, T, How> for () {
    type Same = I;
}

/// Says `T: Route<I, Self>` in a form that the bound implies.
pub trait Possible<I: ?Sized, T: ?Sized>: Sized + Name<T, It = T> + Name<T, It: Route<I, Self>> {}
impl<How, I: ?Sized, T: ?Sized + Route<I, How>> Possible<I, T> for How {}

/// What is `T`? Bounds on an associated type are implied, and those on a parameter are not.
pub trait Name<T: ?Sized> {
    type It: ?Sized;
}
impl<How, T: ?Sized> Name<T> for How {
    type It = T;
}
