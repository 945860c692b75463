//! What an assertion can ask for: a concrete type or an interface.

use super::error::Wanted;
use super::interface::Interface;
use super::satisfy::{AsPointer, AsValue, HasItab, KeptBy, for_each_pointer};
use crate::descriptor::Implements;
use crate::itab::declaration::{Declaration, Nominal, NotEmpty};
use crate::itab::storage::{Borrowed, Owned, Storage};
use crate::itab::{header::ItabRef, link};
use crate::{Iface, Mut, Ref};
use core::any::{TypeId, type_name};

/// What an assertion or an arm of [`type_switch!`](crate::type_switch) can ask for: any `'static`
/// type, or an [`Interface`].
///
/// Its associated types name what each kind of assertion gives. Use [`Assertable`] as the bound.
///
/// ```
/// use goiface::{Assertable, Empty, prelude::*};
///
/// fn first<T: ?Sized + Assertable<dyn Empty>>(items: &[Any]) -> Option<T::Shared<'_>> {
///     items.iter().find_map(|item| item.assert::<T>().ok())
/// }
///
/// assert_eq!(first::<i32>(&[any!("a"), any!(2)]), Some(&2));
/// ```
///
/// # Safety
/// Only goiface and `#[interface]` may implement this trait.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a sized type nor an interface",
    note = "for `dyn Name`, put `#[interface]` on the trait; for text, ask for `&str` or `String`"
)]
pub unsafe trait Target: 'static {
    /// `&'a T`, or `Ref<'a, dyn J>`.
    type Shared<'a>;
    /// `&'a mut T`, or `Mut<'a, dyn J>`.
    type Unique<'a>;
    /// `T`, or `Iface<dyn J>`.
    type Owned;

    #[doc(hidden)]
    type Kind: Cast<Self>;
}

// SAFETY: the associated types are those of a concrete type.
#[diagnostic::do_not_recommend]
unsafe impl<T: 'static> Target for T {
    type Shared<'a> = &'a T;
    type Unique<'a> = &'a mut T;
    type Owned = T;
    type Kind = ToConcrete;
}

/// Only this crate can name the trait. Each unsafe method needs the result of `find` for the
/// storage's itab, a borrow of that kind for `'a`, and invariant 6 for `T`.
pub trait Cast<T: ?Sized + Target> {
    const WANTED: Wanted;

    fn find(itab: ItabRef) -> Option<ItabRef>;

    /// The result of `find`, where that is known to be `Some`.
    fn find_again(itab: ItabRef) -> ItabRef;

    /// # Safety
    /// See the trait.
    unsafe fn shared<'a>(storage: &impl Storage, found: ItabRef) -> T::Shared<'a>;

    /// # Safety
    /// See the trait.
    unsafe fn unique<'a>(storage: &impl Storage, found: ItabRef) -> T::Unique<'a>;

    /// # Safety
    /// See the trait.
    unsafe fn owned(storage: Owned, found: ItabRef) -> T::Owned;
}

pub struct ToConcrete;
impl<T: 'static> Cast<T> for ToConcrete {
    const WANTED: Wanted = Wanted::Concrete(type_name::<T>);

    #[inline(always)]
    fn find(itab: ItabRef) -> Option<ItabRef> {
        (itab.header().id == TypeId::of::<T>()).then_some(itab)
    }

    #[inline(always)]
    fn find_again(itab: ItabRef) -> ItabRef {
        itab
    }

    #[inline(always)]
    unsafe fn shared<'a>(storage: &impl Storage, _: ItabRef) -> <T as Target>::Shared<'a> {
        // SAFETY: the value is a `T`, and the caller may borrow it.
        unsafe { &*storage.data_as::<T>() }
    }

    #[inline(always)]
    unsafe fn unique<'a>(storage: &impl Storage, _: ItabRef) -> <T as Target>::Unique<'a> {
        // SAFETY: the value is a `T`, and the caller may borrow it mutably.
        unsafe { &mut *storage.data_as::<T>() }
    }

    #[inline(always)]
    unsafe fn owned(storage: Owned, _: ItabRef) -> T {
        // SAFETY: the value is a `T`.
        unsafe { storage.into_value() }
    }
}

pub struct ToInterface;
impl<J> Cast<J> for ToInterface
where
    J: ?Sized
        + Interface
        + for<'a> Target<Shared<'a> = Ref<'a, J>, Unique<'a> = Mut<'a, J>, Owned = Iface<J>>,
{
    const WANTED: Wanted = Wanted::Interface(J::Base::INFO);

    #[inline(always)]
    fn find(itab: ItabRef) -> Option<ItabRef> {
        link::assert::<J::Base>(itab)
    }

    #[inline(always)]
    fn find_again(itab: ItabRef) -> ItabRef {
        link::assert::<J::Base>(itab).expect("an assertion always has the same outcome")
    }

    #[inline(always)]
    unsafe fn shared<'a>(storage: &impl Storage, found: ItabRef) -> J::Shared<'a> {
        // SAFETY: `found` is the value's itab for `J`, and the caller may borrow it.
        unsafe { Ref::from_storage(Borrowed::new(found, storage.data())) }
    }

    #[inline(always)]
    unsafe fn unique<'a>(storage: &impl Storage, found: ItabRef) -> J::Unique<'a> {
        // SAFETY: `found` is the value's itab for `J`, and the caller may borrow it mutably.
        unsafe { Mut::from_storage(Borrowed::new(found, storage.data())) }
    }

    #[inline(always)]
    unsafe fn owned(storage: Owned, found: ItabRef) -> Iface<J> {
        // SAFETY: `found` is the value's itab for `J`.
        unsafe { Iface::from_storage(storage.with_itab(found)) }
    }
}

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
#[diagnostic::on_unimplemented(message = "impossible type assertion: a `{I}` cannot hold `{Self}`")]
pub trait Assertable<I: ?Sized>: Target + CheckedAssertion<I> {}
impl<T: ?Sized + Target + CheckedAssertion<I>, I: ?Sized> Assertable<I> for T {}

/// Seals `Assertable`.
pub trait CheckedAssertion<I: ?Sized> {}
impl<T: ?Sized + Target<Kind: MayBeIn<T, I>>, I: ?Sized> CheckedAssertion<I> for T {}

pub trait MayBeIn<T: ?Sized, I: ?Sized> {}
impl<T, I: ?Sized + Interface<Base: Nominal<T>>> MayBeIn<T, I> for ToConcrete {}
impl<J: ?Sized + KeepsThreadsOf<I>, I: ?Sized> MayBeIn<J, I> for ToInterface {}

pub trait KeepsThreadsOf<I: ?Sized> {}
impl<J: ?Sized, I: ?Sized> KeepsThreadsOf<I> for J where (): NoGain<I, J> {}

#[diagnostic::on_unimplemented(
    message = "an assertion from `{I}` to `{J}` would gain `Send` or `Sync`",
    label = "the value is not known to be safe for threads",
    note = "put the bounds on the source, as in `Iface<dyn Name + Send + Sync>` or `SyncAny`"
)]
pub trait NoGain<I: ?Sized, J: ?Sized> {}
#[diagnostic::do_not_recommend]
impl<I: ?Sized, J: ?Sized + Interface<Threads: KeptBy<I>>> NoGain<I, J> for () {}

/// `Self` is `Assertable`, or a pointer that can be stored in `I`. One impl cannot say so, since a
/// `Box<T>` might implement the trait itself, so `How` is inferred. Only this crate can name the
/// trait.
#[diagnostic::on_unimplemented(message = "impossible type assertion: a `{I}` cannot hold `{Self}`")]
pub trait Route<I: ?Sized, How> {}
impl<T: ?Sized + Assertable<I>, I: ?Sized> Route<I, AsValue> for T {}

macro_rules! route {
    ($pointer:ty) => {
        #[diagnostic::do_not_recommend]
        impl<T: Implements, I: ?Sized + Interface<Base: NotEmpty>> Route<I, AsPointer> for $pointer where
            Self: HasItab<I, AsPointer>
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

pub trait Check<I: ?Sized, T: ?Sized, How> {
    type Same: ?Sized;
}
impl<I: ?Sized, T: ?Sized + Route<I, How>, How> Check<I, T, How> for () {
    type Same = I;
}

/// Says `T: Route<I, Self>` in a form that the bound implies.
pub trait Possible<I: ?Sized, T: ?Sized>: Sized + Name<T, It = T> + Name<T, It: Route<I, Self>> {}
impl<How, I: ?Sized, T: ?Sized + Route<I, How>> Possible<I, T> for How {}

pub trait Name<T: ?Sized> {
    type It: ?Sized;
}
impl<How, T: ?Sized> Name<T> for How {
    type It = T;
}
