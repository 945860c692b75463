//! An interface as a source of methods: for a struct that embeds its value, and for an upcast.

use super::declaration::{Declaration, Declares, ImplOf, Super, Upcasting};
use crate::method_set::entry::Entries;
use crate::method_set::flag::{No, Yes};
use crate::method_set::path::Path;
use crate::method_set::promotion::Behind;
use crate::method_set::search::{Callable, Everywhere, Find, Found, Missing};
use crate::method_set::source::{NoMethods, Source, Tables};
use crate::method_set::table::{BlockTable, Table, Tabled};
use crate::method_set::verdict::Promised;
use core::marker::PhantomData;

/// The methods of the interfaces in `Tree`.
pub struct MethodsOf<Tree>(PhantomData<Tree>);

impl<Name> Find<Name> for MethodsOf<()> {
    type Out = Missing;
}
impl<Name, D, Own, Embedded> Find<Name> for MethodsOf<Super<D>>
where
    D: ?Sized + Declares<Methods: Find<Name, Out = Own>>,
    MethodsOf<D::Supers>: Find<Name, Out = Embedded>,
    Own: Merge<Embedded>,
{
    type Out = Own::Out;
}
impl<Name, Left, Right, InLeft, InRight> Find<Name> for MethodsOf<(Left, Right)>
where
    MethodsOf<Left>: Find<Name, Out = InLeft>,
    MethodsOf<Right>: Find<Name, Out = InRight>,
    InLeft: Merge<InRight>,
{
    type Out = InLeft::Out;
}

/// Which of two declarations of one name counts? They are alike, so only a required one must win.
pub trait Merge<Other> {
    type Out;
}
impl<Other> Merge<Other> for Missing {
    type Out = Other;
}
impl<Other, Recv, Sig> Merge<Other> for Found<Callable<Recv, Sig, No>> {
    type Out = Self;
}
impl<Recv, Sig> Merge<Missing> for Found<Callable<Recv, Sig, Yes>> {
    type Out = Self;
}
impl<Recv, Sig, Other> Merge<Found<Other>> for Found<Callable<Recv, Sig, Yes>> {
    type Out = Found<Other>;
}

/// The code of the interfaces in `Tree` as `T` implements them, in the order of their slots.
pub struct InterfaceTable<Tree, T, P>(PhantomData<(Tree, T, P)>);
impl<T, P> Tabled for InterfaceTable<(), T, P> {
    const TABLE: &'static Table = &Table::Empty;
}
impl<D, T, P> Tabled for InterfaceTable<Super<D>, T, P>
where
    D: ?Sized + Declaration + Entries<ImplOf<T>, P>,
    InterfaceTable<D::Supers, T, P>: Tabled,
{
    const TABLE: &'static Table =
        &Table::Merged(BlockTable::<D, ImplOf<T>, P>::TABLE, InterfaceTable::<D::Supers, T, P>::TABLE);
}
impl<Left, Right, T, P> Tabled for InterfaceTable<(Left, Right), T, P>
where
    InterfaceTable<Left, T, P>: Tabled,
    InterfaceTable<Right, T, P>: Tabled,
{
    const TABLE: &'static Table =
        &Table::Merged(InterfaceTable::<Left, T, P>::TABLE, InterfaceTable::<Right, T, P>::TABLE);
}

impl<D: ?Sized> Source for Upcasting<D> {
    type Buckets = Everywhere<Self>;
    type Pointed = NoMethods;
    type KnowsDebug = Yes;
    type KnowsDisplay = Yes;
}
impl<D: ?Sized> Tables for Upcasting<D> {
    type Table<P: Path> = ();
}
impl<D: ?Sized, Name, Finding> Find<Name> for Upcasting<D>
where
    MethodsOf<Super<D>>: Find<Name, Out = Finding>,
    // Not `Promised<Finding>` at once, from which a test could infer the finding.
    Finding: Behind<Promised<()>>,
{
    type Out = Finding::Out;
}
