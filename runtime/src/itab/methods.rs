//! An interface as a source of methods: for a struct that embeds its value, and for an upcast.

use super::declaration::{AgreesWith, Declaration, Super};
use crate::method_set::block::{BlockTable, Entries, Find, Listed, Method, Missing};
use crate::method_set::name::{No, Yes};
use crate::method_set::promotion::{At, Hit, Locate, Resolve, Site};
use crate::method_set::source::Bare;
use crate::method_set::table::{Slot, Table, Tabled};
use crate::method_set::verdict::{Callable, HasSignature, IsPresent, IsUnambiguous, Receives, Summarise};
use core::marker::PhantomData;

/// The part whose entries are the methods of `T`'s impl of the trait.
pub struct ImplOf<T>(PhantomData<T>);

/// The methods of the interfaces in `Tree`, as `Handle` implements them.
pub struct MethodsOf<Tree, Handle = ()>(PhantomData<(Tree, Handle)>);

impl<Name, H> Resolve<Name> for MethodsOf<(), H> {
    type Out = Missing;
}
impl<Name, D, H, Found, Own, Embedded> Resolve<Name> for MethodsOf<Super<D>, H>
where
    D: ?Sized + Declaration<Methods: Find<Name, Out = Found>>,
    Found: Locate<Site<D, ImplOf<H>>, Out = Own>,
    MethodsOf<D::Supers, H>: Resolve<Name, Out = Embedded>,
    Own: Merge<Embedded>,
{
    type Out = Own::Out;
}
impl<Name, Left, Right, H, InLeft, InRight> Resolve<Name> for MethodsOf<(Left, Right), H>
where
    MethodsOf<Left, H>: Resolve<Name, Out = InLeft>,
    MethodsOf<Right, H>: Resolve<Name, Out = InRight>,
    InLeft: Merge<InRight>,
{
    type Out = InLeft::Out;
}

type Declared<Name, Recv, Sig, const INDEX: usize, Optional, Depth, S, P> =
    At<Depth, Hit<Method<Name, Recv, Sig, INDEX, Optional>, S, P>>;

pub trait Optionality {
    type Choose<IfRequired, Otherwise>;
}
impl Optionality for Missing {
    type Choose<IfRequired, Otherwise> = Otherwise;
}
impl<N, R, Sig, const I: usize, D, S, P> Optionality for Declared<N, R, Sig, I, No, D, S, P> {
    type Choose<IfRequired, Otherwise> = IfRequired;
}
impl<N, R, Sig, const I: usize, D, S, P> Optionality for Declared<N, R, Sig, I, Yes, D, S, P> {
    type Choose<IfRequired, Otherwise> = Otherwise;
}

/// Of two declarations of one name, the first required one counts, or else the first.
pub trait Merge<Other> {
    type Out;
}
impl<Other> Merge<Other> for Missing {
    type Out = Other;
}
impl<Depth, Found, Other: Optionality> Merge<Other> for At<Depth, Found>
where
    Self: Optionality,
{
    type Out = <Self as Optionality>::Choose<Self, Other::Choose<Other, Self>>;
}

pub struct InterfaceTable<Tree, Handle, P>(PhantomData<(Tree, Handle, P)>);
impl<H, P> Tabled for InterfaceTable<(), H, P> {
    const TABLE: &'static Table = &Table::Empty;
}
impl<D, H, P> Tabled for InterfaceTable<Super<D>, H, P>
where
    D: ?Sized + Declaration<Methods: Listed> + Entries<ImplOf<H>, P>,
    InterfaceTable<D::Supers, H, P>: Tabled,
{
    const TABLE: &'static Table = &Table::Merged(
        BlockTable::<D, ImplOf<H>, D::Methods, P>::TABLE,
        InterfaceTable::<D::Supers, H, P>::TABLE,
    );
}
impl<Left, Right, H, P> Tabled for InterfaceTable<(Left, Right), H, P>
where
    InterfaceTable<Left, H, P>: Tabled,
    InterfaceTable<Right, H, P>: Tabled,
{
    const TABLE: &'static Table =
        &Table::Merged(InterfaceTable::<Left, H, P>::TABLE, InterfaceTable::<Right, H, P>::TABLE);
}

/// The methods that every value of the interface `D` has. It is only checked, never called.
pub struct Upcasting<D: ?Sized>(PhantomData<D>);
pub struct Promised<Found>(PhantomData<Found>);

impl<D: ?Sized> Bare for Upcasting<D> {
    type Out = No;
}
impl<D: ?Sized, Name> Resolve<Name> for Upcasting<D>
where
    MethodsOf<Super<D>>: Resolve<Name>,
{
    type Out = Promised<<MethodsOf<Super<D>> as Resolve<Name>>::Out>;
}

// The source must declare even an optional method, and require a required one.
impl<Excused, Depth, Found> IsPresent<Yes, Excused> for Promised<At<Depth, Found>> {}
impl<Excused, N, R, Sig, const I: usize, D, S, P> IsPresent<No, Excused>
    for Promised<Declared<N, R, Sig, I, No, D, S, P>>
{
}
impl<Found: Summarise> Summarise for Promised<Found> {
    type Out = Promised<Found::Out>;
}
impl<Found> IsUnambiguous for Promised<Found> {}
impl<Found: Receives<Wanted>, Wanted> Receives<Wanted> for Promised<Found> {}
impl<Found: HasSignature<Wanted>, Wanted> HasSignature<Wanted> for Promised<Found> {}
impl<Found> Callable for Promised<Found> {
    const SLOT: Slot = Slot::EMPTY;
}

/// Compiles only if no name has two signatures in `D`.
pub fn agrees_with_itself<D: ?Sized + AgreesWith<D, MethodsOf<Super<D>>>>() {}
