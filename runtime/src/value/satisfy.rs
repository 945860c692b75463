//! The compile-time rules for what may enter an interface value, and the itab for each case.

use super::interface::Interface;
use crate::descriptor::structure::Structure;
use crate::descriptor::{Descriptor, Implements, Origin};
use crate::itab::constant::{Filling, Plan, Recipe, itab};
use crate::itab::declaration::{Declaration, Nominal, NotEmpty, Structural, Super, Upcasting};
use crate::itab::header::ItabRef;
use crate::method_set::flag::{No, Yes};
use crate::method_set::path::{Path, Pointer, Root, Through};
use crate::method_set::table::Tabled;
use core::any::TypeId;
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

/// Does `T` have the `Send` and `Sync` that these `Threads` promise (invariant 6)?
pub trait KeptBy<T: ?Sized> {}
impl<Send: SendIf<T>, Sync: SyncIf<T>, T: ?Sized> KeptBy<T> for (Send, Sync) {}

/// The itab of `Self` for `I`. `How` tells the ways to make one apart. Only this crate can name
/// the trait.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `{I}`",
    note = "it must implement the trait, be `'static`, and be `Send` or `Sync` if the interface is"
)]
pub trait HasItab<I: ?Sized, How> {
    const ITAB: ItabRef;
}

/// The itab of a `T` from the impl that `Impl` has at the end of `P`.
struct ByImpl<T, D: ?Sized, Impl = T, P = Root>(PhantomData<(T, Impl, P, D)>);
impl<T: Implements, D: ?Sized + Nominal<Impl>, Impl, P: Path> Recipe for ByImpl<T, D, Impl, P> {
    const PLAN: Plan =
        Plan::new(TypeId::of::<T>(), T::DESCRIPTOR, D::INFO, Filling::InOrder(<D::Table<P>>::TABLE));
}

/// The itab of a `T` from its own table. It has no bound that makes the solver search again, so its
/// user must know that the methods of `T` satisfy `D`.
struct ByName<T, D: ?Sized>(PhantomData<(T, D)>);
impl<T: Implements, D: ?Sized + Declaration> Recipe for ByName<T, D> {
    const PLAN: Plan = Plan::new(TypeId::of::<T>(), T::DESCRIPTOR, D::INFO, Filling::ByName);
}

struct Opaque<T, D: ?Sized>(PhantomData<(T, D)>);
impl<T: 'static, D: ?Sized + Nominal<T>> Recipe for Opaque<T, D> {
    const PLAN: Plan = {
        let filling = Filling::InOrder(<D::Table<Root>>::TABLE);
        Plan::new(TypeId::of::<T>(), &Descriptor::opaque::<T>(D::FORMATS), D::INFO, filling)
    };
}

pub struct AsValue;
impl<T: Implements, I> HasItab<I, AsValue> for T
where
    I: ?Sized + Interface<Base: Nominal<T::Itself>, Threads: KeptBy<T>>,
{
    const ITAB: ItabRef = itab::<ByImpl<T, I::Base>>();
}

/// The itab of a value, by the shortest way. An inherent constant is resolved without a proof.
pub(super) struct ValueItab<T, I: ?Sized>(PhantomData<(T, I)>);
impl<T: Satisfies<I>, I: ?Sized + Interface> ValueItab<T, I> {
    pub(super) const ITAB: ItabRef = match T::DESCRIPTOR {
        Descriptor { structure: Structure::Pointer { .. }, .. } => Self::by_impl(),
        // Such a type has no impl but the blanket one, which only passes each call on. A default body or
        // a contract would need that impl, to run with the type as `Self`.
        Descriptor { origin: Origin::Derived, .. } if !I::Base::INFO.has_any_code() => {
            itab::<ByName<T, I::Base>>()
        }
        _ => Self::by_impl(),
    };

    /// A function is resolved only if it is called.
    const fn by_impl() -> ItabRef {
        <T as HasItab<I, AsValue>>::ITAB
    }
}

pub struct AsOpaque;
impl<T: 'static, I: ?Sized + Interface<Base: Nominal<T>, Threads: KeptBy<T>>> HasItab<I, AsOpaque> for T {
    const ITAB: ItabRef = itab::<Opaque<T, I::Base>>();
}

pub struct AsPointer;
impl<P: Pointer + Implements, I: ?Sized + Interface<Threads: KeptBy<P>>> HasItab<I, AsPointer> for P
where
    (P::Shared, <I::Base as Declaration>::Mutates): PointerItab<P, I::Base>,
{
    const ITAB: ItabRef = <(P::Shared, <I::Base as Declaration>::Mutates) as PointerItab<P, I::Base>>::ITAB;
}

/// What is a pointer's itab, given (it is shared, the interface mutates)? The target's own impl of the
/// trait serves unless it would make a `&mut` out of a shared pointer.
pub trait PointerItab<P, D: ?Sized> {
    const ITAB: ItabRef;
}
impl<Mutates, P: Pointer + Implements, D: ?Sized + Nominal<P::Target>> PointerItab<P, D> for (No, Mutates) {
    const ITAB: ItabRef = itab::<ByImpl<P, D, P::Target, Through<P>>>();
}
impl<P: Pointer + Implements, D: ?Sized + Nominal<P::Target>> PointerItab<P, D> for (Yes, No) {
    const ITAB: ItabRef = itab::<ByImpl<P, D, P::Target, Through<P>>>();
}
impl<P: Implements, D: ?Sized + Declaration> PointerItab<P, D> for (Yes, Yes)
where
    Super<D>: Structural<P, P>,
{
    const ITAB: ItabRef = itab::<ByName<P, D>>();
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
impl<T: Satisfies<I>, I: ?Sized + Interface> Stores<T, I> for AsValue {
    const ITAB: ItabRef = ValueItab::<T, I>::ITAB;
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
impl<I: ?Sized + Interface, J: ?Sized + Interface<Threads: KeptBy<I>>> CheckedUpcast<J> for I where
    Super<J::Base>: Structural<I, Upcasting<I::Base>>
{
}
