//! Takes a value as what it was found to be.

use super::error::AssertError;
use super::route::Route;
use crate::descriptor::place::Place;
use crate::descriptor::structure::{Dynamic, Structure};
use crate::interface::target::{Cast, Target, ToInterface, Wanted};
use crate::itab::declaration::Declaration;
use crate::itab::header::ItabRef;
use crate::itab::link;
use crate::itab::storage::{Access, Borrowed, Owned, Storage};
use crate::method_set::receiver::Grant;
use crate::value::held::Stored;
use crate::{Empty, Iface, Interface, Mut, Ref};

impl<J> Cast<J> for ToInterface
where
    J: ?Sized
        + Interface
        + for<'a> Target<Shared<'a> = Ref<'a, J>, Unique<'a> = Mut<'a, J>, Owned = Iface<J>>,
{
    const WANTED: Wanted = Wanted::Interface(J::Base::INFO);
    type Found = ItabRef;

    #[inline(always)]
    fn find(itab: ItabRef, _: Grant) -> Option<ItabRef> {
        link::assert::<J::Base>(itab)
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

type Found<T> = <<T as Target>::Kind as Cast<T>>::Found;

/// Which interface value does it hold or borrow, and how? Only this crate can name the trait.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an interface value",
    label = "a type switch needs an `Iface`, `Ref` or `Mut`, or a reference to one",
    note = "to switch on a plain value, wrap it with `any!` or `Ref::from`"
)]
pub trait Subject: Sized {
    type Itself;
    type Value: Stored;
    type Bound<T: ?Sized + Target>;
    /// The right that it passes on.
    const GRANT: Grant;

    fn __goiface_itself(self) -> Self::Itself;
    fn __goiface_value(&self) -> &Self::Value;

    /// # Safety
    /// As for the methods of `Cast`.
    unsafe fn __goiface_bind<T: ?Sized + Target>(self, found: Found<T>) -> Self::Bound<T>;
}

macro_rules! subjects {
    ($([$($generics:tt)*] $ty:ty as $value:ty => $bound:ty, $grant:ident,
        |$this:ident, $found:ident| $bind:expr;)*) => { $(
        impl<$($generics)*> Subject for $ty {
            type Itself = Self;
            type Value = $value;
            type Bound<T: ?Sized + Target> = $bound;
            const GRANT: Grant = Grant::$grant;

            #[inline(always)]
            fn __goiface_itself(self) -> Self {
                self
            }

            #[inline(always)]
            fn __goiface_value(&self) -> &$value {
                self
            }

            #[inline(always)]
            unsafe fn __goiface_bind<T: ?Sized + Target>(self, $found: Found<T>) -> Self::Bound<T> {
                let $this = self;
                // SAFETY: the caller's promise, and each subject gives the kind of borrow that it has.
                unsafe { $bind }
            }
        }
    )* };
}
subjects! {
    [I: ?Sized + Interface] Iface<I> as Self => T::Owned, Consuming,
        |it, found| T::Kind::owned(it.into_storage(), found);
    ['a, I: ?Sized + Interface] Ref<'a, I> as Self => T::Shared<'a>, Shared,
        |it, found| T::Kind::shared(it.storage(), found);
    ['a, I: ?Sized + Interface] Mut<'a, I> as Self => T::Unique<'a>, Unique,
        |it, found| T::Kind::unique(it.storage(), found);
    ['a, I: ?Sized + Interface] &'a mut Iface<I> as Iface<I> => T::Unique<'a>, Unique,
        |it, found| T::Kind::unique(it.storage(), found);
    ['a, 'b, I: ?Sized + Interface] &'a mut Mut<'b, I> as Mut<'b, I> => T::Unique<'a>, Unique,
        |it, found| T::Kind::unique(it.storage(), found);
}

/// The shared borrows of each kind of value, also twice over, as the closure of a `filter` gets them.
macro_rules! shared_subjects {
    ($($value:ty),*) => { subjects! { $(
        ['a, 'b, I: ?Sized + Interface] &'a $value as $value => T::Shared<'a>, Shared,
            |it, found| T::Kind::shared(it.storage(), found);
        ['a, 'b, I: ?Sized + Interface] &&'a $value as $value => T::Shared<'a>, Shared,
            |it, found| T::Kind::shared(it.storage(), found);
    )* } };
}
shared_subjects!(Iface<I>, Ref<'b, I>, Mut<'b, I>);

/// The subject as a `T`, or else the subject in an error. The route checks invariant 6.
#[inline(always)]
pub(super) fn ask<T, I, How, S>(subject: S) -> Result<S::Bound<T>, AssertError<S>>
where
    T: ?Sized + Target + Route<I, How>,
    I: ?Sized + Interface,
    S: Subject<Value: Stored<Interface = I>>,
{
    let itab = subject.__goiface_value().storage().itab();
    match T::Kind::find(itab, S::GRANT) {
        // SAFETY: `find` succeeded.
        Some(found) => Ok(unsafe { subject.__goiface_bind::<T>(found) }),
        None => Err(AssertError::new(const { &(I::Base::INFO, T::Kind::WANTED) }, itab, subject)),
    }
}

/// What does an arm for `T` bind? It is asked of the kind, which stays unknown if `T` is no target, and so
/// adds no error.
pub trait Narrowing<T: ?Sized, S> {
    type Bound;

    /// # Safety
    /// As for [`narrow`].
    unsafe fn __goiface_narrow(subject: S) -> Self::Bound;
}
impl<Kind, T: ?Sized + Target, S: Subject> Narrowing<T, S> for Kind {
    type Bound = S::Bound<T>;

    #[inline(always)]
    unsafe fn __goiface_narrow(subject: S) -> S::Bound<T> {
        let found = T::Kind::find_again(subject.__goiface_value().storage().itab(), S::GRANT);
        // SAFETY: the caller's promise.
        unsafe { subject.__goiface_bind::<T>(found) }
    }
}

/// # Safety
/// The subject matches `Case::of::<T>()`, and `possible_case` compiles for it.
#[inline(always)]
pub unsafe fn narrow<T: ?Sized + Target<Kind = Kind>, S, Kind: Narrowing<T, S>>(subject: S) -> Kind::Bound {
    // SAFETY: the caller's promise.
    unsafe { Kind::__goiface_narrow(subject) }
}

impl<'a> Place<'a> {
    /// # Safety
    /// The value has the bounds of `J`. Unless its type is `'static`, the result is only called, by
    /// signatures with no lifetime to mistake.
    unsafe fn as_interface<J: ?Sized + Interface>(self) -> Option<Ref<'a, J>> {
        let itab = link::assert_described::<J::Base>(self.descriptor()).filter(|_| !self.is_misaligned())?;
        // SAFETY: the itab is the value's for `J`, and the value is aligned and borrowed for `'a`.
        Some(unsafe { Ref::from_storage(Borrowed::new(itab, self.data().cast_mut())) })
    }

    pub(crate) fn as_any(self) -> Option<Ref<'a, dyn Empty>> {
        // SAFETY: `Empty` has no bounds, and the type is `'static`.
        (!self.borrows()).then(|| unsafe { self.as_interface() })?
    }

    /// What an interface value holds, if the interface is `Send` and `Sync`.
    pub(crate) fn thread_safe_content(self) -> Option<Ref<'a, dyn Empty + Send + Sync>> {
        let Structure::Interface(Dynamic { thread_safe: true, .. }) = self.structure() else { return None };
        // SAFETY: the content is `'static`, and has the bounds of its interface (invariant 6).
        unsafe { self.content()?.as_interface() }
    }
}

/// Calls a method `fn(&self) -> String` on a value of any type, even one that borrows.
macro_rules! text_methods {
    ($($interface:ident: $method:ident, $has_method:ident);*) => { $(
        #[crate::interface]
        trait $interface {
            fn $method(&self) -> alloc::string::String;
        }

        impl Place<'_> {
            pub(crate) fn $has_method(self) -> bool {
                link::assert_described::<dyn $interface>(self.descriptor()).is_some()
            }

            pub(crate) fn $method(self) -> Option<alloc::string::String> {
                // SAFETY: the interface has no bounds, and its one signature no lifetime to mistake.
                unsafe { self.as_interface::<dyn $interface>() }.map(|value| $interface::$method(&value))
            }
        }
    )* };
}
text_methods!(HasError: error, has_error; HasString: string, has_string);
