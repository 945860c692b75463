//! The compile-time rules for what may enter an interface value, and the itab for each case.

use super::interface::Interface;
use crate::descriptor::{Descriptor, Element, Implements};
use crate::itab::ItabRef;
use crate::itab::constant::{Itab, Recipe, kept};
use crate::itab::declaration::{Declaration, Nominal, NotEmpty, Structural};
use crate::itab::methods::Upcasting;
use crate::method_set::name::{No, Yes};
use crate::method_set::path::{Pointer, Root, Through};
use core::marker::PhantomData;

/// `T` is `Send` if the flag is set. Only this crate can name the trait.
#[diagnostic::on_unimplemented(message = "`{T}` cannot be sent between threads safely")]
pub trait SendIf<T: ?Sized> {}
impl<T: ?Sized> SendIf<T> for No {}
impl<T: ?Sized + Send> SendIf<T> for Yes {}

/// `T` is `Sync` if the flag is set. Only this crate can name the trait.
#[diagnostic::on_unimplemented(message = "`{T}` cannot be shared between threads safely")]
pub trait SyncIf<T: ?Sized> {}
impl<T: ?Sized> SyncIf<T> for No {}
impl<T: ?Sized + Sync> SyncIf<T> for Yes {}

/// Invariant 6: `T` has the `Send` and `Sync` that `Self` promises.
pub trait ThreadsKeptBy<T: ?Sized> {}
impl<I: ?Sized + super::target::Target<Send: SendIf<T>, Sync: SyncIf<T>>, T: ?Sized> ThreadsKeptBy<T> for I {}

/// The itab of `Self` for `I`. `How` tells the ways to make one apart. Only this crate can name
/// the trait.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `{I}`",
    note = "it must implement the trait, be `'static`, and be `Send` or `Sync` if the interface is"
)]
pub trait HasItab<I: ?Sized, How> {
    const ITAB: ItabRef;
}

/// The recipe of the itab of `T` for the interface `D`.
pub struct ItabOf<T, D: ?Sized, How>(PhantomData<(T, How, D)>);

impl<T, I: ?Sized + Interface + ThreadsKeptBy<T>, How> HasItab<I, How> for T
where
    ItabOf<T, I::Base, How>: Recipe<<I::Base as Declaration>::VTable>,
{
    const ITAB: ItabRef = kept::<I::Base, ItabOf<T, I::Base, How>>();
}

pub struct AsValue;
impl<T: Implements, D: ?Sized + Nominal<T::Itself, Root>> Recipe<D::VTable> for ItabOf<T, D, AsValue> {
    const ITAB: Itab<D::VTable> = Itab::new::<T>(T::DESCRIPTOR, D::VTABLE, true);
}

pub struct AsOpaque;
impl<T: 'static, D: ?Sized + Nominal<T, Root>> Recipe<D::VTable> for ItabOf<T, D, AsOpaque> {
    const ITAB: Itab<D::VTable> = Itab::new::<T>(&Descriptor::opaque::<T>(D::FORMATS), D::VTABLE, true);
}

pub struct AsPointer;
impl<P: Pointer + Implements, D: ?Sized + Declaration> Recipe<D::VTable> for ItabOf<P, D, AsPointer>
where
    (P::Shared, D::Mutates): PointerVTable<P, D>,
{
    const ITAB: Itab<D::VTable> =
        Itab::new::<P>(P::DESCRIPTOR, <(P::Shared, D::Mutates)>::VTABLE, <(P::Shared, D::Mutates)>::NOMINAL);
}

/// Implemented on (the pointer is shared, the interface mutates). The target's own impl of the
/// trait serves unless it would make a `&mut` out of a shared pointer.
pub trait PointerVTable<P, D: ?Sized + Declaration> {
    const VTABLE: D::VTable;
    const NOMINAL: bool = true;
}
impl<Mutates, P: Pointer, D: ?Sized + Nominal<P::Target, Through<P>>> PointerVTable<P, D> for (No, Mutates) {
    const VTABLE: D::VTable = D::VTABLE;
}
impl<P: Pointer, D: ?Sized + Nominal<P::Target, Through<P>>> PointerVTable<P, D> for (Yes, No) {
    const VTABLE: D::VTable = D::VTABLE;
}
impl<P: Element, D: ?Sized + Structural<P, P::Source>> PointerVTable<P, D> for (Yes, Yes) {
    const VTABLE: D::VTable = D::VTABLE;
    const NOMINAL: bool = false;
}

/// A type whose values can enter an [`Iface<I>`](crate::Iface): it is [`Implements`], it implements
/// the trait, and it has the `Send` and `Sync` of `I`.
///
/// For one known interface, `T: Shape + Implements` says the same. This bound is for code that is
/// generic over the interface.
///
/// ```
/// use goiface::{Empty, Interface, Satisfies, prelude::*};
///
/// fn store_all<I: ?Sized + Interface>(values: Vec<impl Satisfies<I>>) -> Vec<Iface<I>> {
///     values.into_iter().map(Iface::from).collect()
/// }
///
/// assert_eq!(store_all::<dyn Empty>(vec![1, 2]), [1, 2]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `{I}`",
    label = "no methods of it are known",
    note = "put `#[derive(Implements)]` on the type, and `#[methods]` on its `impl` block",
    note = "a generic type needs a `#[methods]` block, even an empty one, whose bounds hold",
    note = "store a pointer with `Iface::new`, and a type with a hand-written impl with `Iface::opaque`"
)]
pub trait Satisfies<I: ?Sized>: Implements + HasItab<I, AsValue> {}
impl<T: Implements + HasItab<I, AsValue>, I: ?Sized> Satisfies<I> for T {}

/// Infers whether `Iface::new` got a value or a pointer. The pointer's own checks come second, so
/// that their errors are the ones reported.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `{I}`",
    label = "no methods of it are known",
    note = "put `#[derive(Implements)]` on the type, and `#[methods]` on its `impl` block",
    note = "a generic type needs a `#[methods]` block, even an empty one, whose bounds hold",
    note = "store a type with a hand-written impl with `Iface::opaque`, and change interfaces with `upcast`"
)]
pub trait Storable<I: ?Sized, How> {}
impl<T: Satisfies<I>, I: ?Sized> Storable<I, AsValue> for T {}

/// The second half of `Iface::new`'s bounds, on `How` so that it waits for `Storable`.
pub trait Stores<T, I: ?Sized> {
    const ITAB: ItabRef;
}
impl<T: HasItab<I, AsPointer>, I: ?Sized> Stores<T, I> for AsPointer {
    const ITAB: ItabRef = T::ITAB;
}
impl<T: Satisfies<I>, I: ?Sized> Stores<T, I> for AsValue {
    const ITAB: ItabRef = <T as HasItab<I, AsValue>>::ITAB;
}

/// Calls `$then!(pointer type)` for each pointer to `T` that has `T`'s methods.
macro_rules! for_each_pointer {
    ($then:ident) => {
        $then!(alloc::boxed::Box<T>);
        $then!(alloc::rc::Rc<T>);
        $then!(alloc::sync::Arc<T>);
        $then!(&T);
        $then!(&mut T);
    };
}
pub(super) use for_each_pointer;

macro_rules! storable {
    ($pointer:ty) => {
        #[diagnostic::do_not_recommend]
        impl<T: Implements, I: ?Sized + Interface<Base: NotEmpty>> Storable<I, AsPointer> for $pointer {}
    };
}
for_each_pointer!(storable);

/// An interface that declares every method of `J` and has its `Send` and `Sync`, so that
/// [`upcast`](crate::Iface::upcast) cannot fail.
///
/// ```
/// use goiface::{Upcast, fmt::Stringer, prelude::*};
///
/// fn text<I: ?Sized + Upcast<dyn Stringer>>(value: Iface<I>) -> String {
///     value.upcast::<dyn Stringer>().string()
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be upcast to `{J}`",
    note = "an upcast gains no method and no bound: use `assert` to ask for more"
)]
pub trait Upcast<J: ?Sized>: Interface + CheckedUpcast<J> {}
impl<I: ?Sized + Interface + CheckedUpcast<J>, J: ?Sized> Upcast<J> for I {}

/// Seals `Upcast`.
pub trait CheckedUpcast<J: ?Sized> {}
impl<I: ?Sized + Interface, J> CheckedUpcast<J> for I where
    J: ?Sized + Interface<Base: Structural<I, Upcasting<I::Base>>> + ThreadsKeptBy<I>
{
}

pub trait KnowsStdTraits {
    type Debug;
    type Display;
}
impl<S: crate::method_set::source::Source> KnowsStdTraits for S {
    type Debug = S::KnowsDebug;
    type Display = S::KnowsDisplay;
}
impl<D: ?Sized> KnowsStdTraits for Upcasting<D> {
    type Debug = Yes;
    type Display = Yes;
}
