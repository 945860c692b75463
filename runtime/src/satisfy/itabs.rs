//! The itab for each way to store a value.

use super::threads::KeptBy;
use super::way::{ByPointer, ByTarget, Chooses};
use crate::descriptor::capability::Capabilities;
use crate::descriptor::interface::EMPTY;
use crate::descriptor::probe::{Findings, Foreign};
use crate::descriptor::structure::Structure;
use crate::descriptor::{Descriptor, Element, Implements, Origin};
use crate::interface::handle::Interface;
use crate::itab::auto_traits::AutoTraitsOf;
use crate::itab::constant::{Filling, Plan, Recipe, itab};
use crate::itab::declaration::{Declaration, Empty, Nominal, Structural, Super};
use crate::itab::header::ItabRef;
use crate::itab::members::{Indexes, Listing, Members, Open};
use crate::method_set::path::{Path, Pointer, Root, Through};
use crate::method_set::table::Tabled;
use core::any::TypeId;
use core::marker::PhantomData;

/// An itab of `T` for `I`, and so the proof that a `T` may be stored as an `I` (invariants 4 and 6).
pub struct ItabFor<T, I: ?Sized>(pub(crate) ItabRef, Exactly<T, I>);
type Exactly<T, I> = PhantomData<fn(*mut T, *mut I)>;

impl<T, I: ?Sized> ItabFor<T, I> {
    const fn new(itab: ItabRef) -> Self {
        Self(itab, PhantomData)
    }
}

/// What is the type's itab for `I`? `How` tells the ways to make one apart. Only this crate can name the
/// trait.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `{I}`",
    note = "it must implement the trait, be `'static`, and be `Send` or `Sync` if the interface is"
)]
pub trait HasItab<I: ?Sized, How>: Sized {
    const ITAB: ItabFor<Self, I>;
}

/// The itab of a `T` from the impl that `Impl` has at the end of `P`.
struct ByImpl<T, D: ?Sized, Impl = T, P = Root>(PhantomData<(T, Impl, P, D)>);
impl<T: Implements, D: ?Sized + Nominal<Impl>, Impl, P: Path> Recipe for ByImpl<T, D, Impl, P> {
    const PLAN: Plan =
        Plan::new(TypeId::of::<T>(), T::DESCRIPTOR, D::INFO, Filling::InOrder(<D::Table<P>>::TABLE))
            .with_member(D::INDEX);
}

/// The itab of a `T` from its own table. It has no bound that makes the solver search again, so its
/// user must know that the methods of `T` satisfy `D`.
struct ByName<T, D: ?Sized>(PhantomData<(T, D)>);
impl<T: Implements, D: ?Sized + Declaration> Recipe for ByName<T, D> {
    const PLAN: Plan = Plan::new(TypeId::of::<T>(), T::DESCRIPTOR, D::INFO, Filling::ByName);
}

/// As `ByName`, for a pointer, which a closed interface may list.
struct PointerByName<P, D: ?Sized>(PhantomData<(P, D)>);
impl<P: Implements, D: ?Sized + Declaration<Members: Indexes<P>>> Recipe for PointerByName<P, D> {
    const PLAN: Plan = ByName::<P, D>::PLAN.with_member(<D::Members as Indexes<P>>::INDEX);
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
    const ITAB: ItabFor<T, I> = ItabFor::new(itab::<ByImpl<T, I::Base>>());
}

/// The itab of a value, by the shortest way. An inherent constant is resolved without a proof.
pub(crate) struct ValueItab<T, I: ?Sized>(PhantomData<(T, I)>);
impl<T: Implements + HasItab<I, AsValue>, I: ?Sized + Interface> ValueItab<T, I> {
    pub(crate) const ITAB: ItabFor<T, I> = match T::DESCRIPTOR {
        Descriptor { structure: Structure::Pointer { .. }, .. } => Self::by_impl(),
        // With no bound of the user's on either side, coherence leaves the type no impl but the blanket one,
        // which only passes each call on. A bound may mean something else in that impl (invariant 9).
        Descriptor { origin: Origin::Derived, has_bounds: false, .. } if !I::Base::INFO.needs_impl => {
            ItabFor::new(itab::<ByName<T, I::Base>>())
        }
        _ => Self::by_impl(),
    };

    /// A function is resolved only if it is called.
    const fn by_impl() -> ItabFor<T, I> {
        <T as HasItab<I, AsValue>>::ITAB
    }
}

/// Is the interface open? An interface value implements a closed trait too, but must not be stored in one.
#[diagnostic::on_unimplemented(
    message = "the closed interface `{I}` cannot hold an opaque value",
    note = "store one of its types with `.into()` or `Iface::new`, which also see a hand-written impl"
)]
pub trait IsOpen<I: ?Sized, M> {}
#[diagnostic::do_not_recommend]
impl<I: ?Sized> IsOpen<I, Open> for () {}

pub struct AsOpaque;
impl<T: 'static, I: ?Sized + Interface<Base: Nominal<T>, Threads: KeptBy<T>>> HasItab<I, AsOpaque> for T
where
    (): IsOpen<I, <I::Base as Declaration>::Members>,
{
    const ITAB: ItabFor<T, I> = ItabFor::new(itab::<Opaque<T, I::Base>>());
}

/// What the interface needs of a pointer.
type OfPointer<D> = <<D as Declaration>::Members as Members>::Either<<D as Declaration>::Needs, Listing>;

/// `Way` is [`ByTarget`] or [`ByPointer`].
pub struct AsPointer<Way>(PhantomData<Way>);
impl<P: Pointer + Implements, I: ?Sized + Interface<Threads: KeptBy<P>>, Way> HasItab<I, AsPointer<Way>> for P
where
    OfPointer<I::Base>: Sized,
    (P::Grants, OfPointer<I::Base>): Chooses<P, I::Base, Way>,
    Way: PointerItab<P, I::Base>,
{
    const ITAB: ItabFor<P, I> = ItabFor::new(Way::ITAB);
}

/// What is a pointer's itab, if it is made this way? Only this crate can name the trait.
pub trait PointerItab<P, D: ?Sized> {
    const ITAB: ItabRef;
}
impl<P: Pointer<Target: Element> + Implements, D: ?Sized + Nominal<P::Target>> PointerItab<P, D> for ByTarget
where
    D::Supers: AutoTraitsOf<P>,
{
    const ITAB: ItabRef = {
        refuse_cell_pointer(P::Target::DESCRIPTOR);
        itab::<ByImpl<P, D, P::Target, Through<P>>>()
    };
}
impl<P: Pointer<Target: Element> + Implements, D: ?Sized + Declaration> PointerItab<P, D> for ByPointer
where
    Super<D>: Structural<P, P>,
    D::Members: Indexes<P>,
{
    const ITAB: ItabRef = {
        refuse_cell_pointer(P::Target::DESCRIPTOR);
        itab::<PointerByName<P, D>>()
    };
}

/// A bound cannot refuse a `Ptr` as the target, since generic code need not know that it has none.
///
/// ```compile_fail,E0080
/// use goiface::{fmt::Stringer, io::Buffer, prelude::*};
///
/// Iface::<dyn Stringer>::new(Box::new(Ptr::new(Buffer::default())));
/// ```
const fn refuse_cell_pointer(target: &Descriptor) {
    assert!(
        !matches!(target, Descriptor { origin: Origin::Derived, structure: Structure::CellPointer(_), .. }),
        "a pointer to a `Ptr` or `SyncPtr` has no methods: store a clone of the `Ptr` or `SyncPtr` itself"
    );
}

impl<T: 'static, F: Findings<T>> Recipe for Foreign<T, F> {
    const PLAN: Plan = Plan::new(TypeId::of::<T>(), Self::DESCRIPTOR, EMPTY, Filling::Nothing);
}

/// The itab of a value of which `any!` has found `F`.
pub(crate) const fn foreign<T: 'static, F: Findings<T>>() -> ItabFor<T, dyn Empty> {
    ItabFor::new(itab::<Foreign<T, F>>())
}

/// A type whose descriptor lacks the `Serialize` that is among the findings `F`.
struct Completed<T, F>(PhantomData<(T, F)>);
impl<T: Implements, F: Findings<T>> Completed<T, F> {
    const DESCRIPTOR: &'static Descriptor = &{
        let known = T::DESCRIPTOR.capabilities;
        let serialize = F::CAPABILITIES.or(known).serialize;
        Descriptor { capabilities: Capabilities { serialize, ..known }, ..*T::DESCRIPTOR }
    };
}
impl<T: Implements, F: Findings<T>> Recipe for Completed<T, F> {
    const PLAN: Plan = Plan::new(TypeId::of::<T>(), Self::DESCRIPTOR, EMPTY, Filling::Nothing);
}

/// As [`foreign`], for a type that has a descriptor.
pub(crate) const fn described<T: Implements, F: Findings<T>>() -> ItabFor<T, dyn Empty> {
    match T::DESCRIPTOR.capabilities.hides_serialize() {
        true => ItabFor::new(itab::<Completed<T, F>>()),
        false => ValueItab::<T, dyn Empty>::ITAB,
    }
}
