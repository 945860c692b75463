//! Where a type's methods come from: its blocks, its embedded fields, or the target of a pointer.

use super::block::{Block, Find, Missing};
use super::name::{Bool, No, Yes};
use super::path::{Path, Pointer, Then, Through};
use super::promotion::{Behind, Locate, OrPromoted, Resolve, Site};
use super::table::{Table, Tabled};
use core::marker::PhantomData;

/// # Safety
/// Invariants 2 and 3: `Source` names only blocks and fields of `Self`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not derive `Implements`",
    label = "its methods are unknown",
    note = "put `#[derive(Implements)]` on the type, and `#[methods]` on its `impl` block",
    note = "for a type of another crate, wrap it in a newtype that forwards its methods"
)]
pub unsafe trait MethodSet: Sized {
    type Source: Source;
}

/// Marks derived types. The interface as a parameter is what lets a hand-written `impl Shape for
/// u32` stand beside the blanket impl: no other crate can add `u32: Admits<dyn Shape>`.
///
/// # Safety
/// Only the derive implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not derive `Implements`",
    label = "its methods are unknown",
    note = "put `#[derive(Implements)]` on the type, and `#[methods]` on its `impl` block"
)]
pub unsafe trait Admits<I: ?Sized> {
    /// `Self`. Further bounds hang on this, so that a type without the derive gets one error.
    type Itself: ?Sized;
}

/// Sealed by `Tables`, which only this crate can name.
pub trait Source: Tables {
    /// What a pointer to the type has: as in Go, a pointer to a pointer has no methods.
    type Pointed: Source;
    /// `No` for a generic type that does not declare `Debug`, which the run time cannot know of.
    type KnowsDebug: Bool;
    type KnowsDisplay: Bool;
}

/// The run-time table for a value at the end of `P`.
pub trait Tables {
    type Table<P: Path>: Tabled;
}
impl Tables for () {
    type Table<P: Path> = ();
}
impl<Left: Tables, Right: Tables> Tables for (Left, Right) {
    type Table<P: Path> = (Left::Table<P>, Right::Table<P>);
}
impl<Left: Tabled, Right: Tabled> Tabled for (Left, Right) {
    const TABLE: &'static Table = &Table::Both(Left::TABLE, Right::TABLE);
}

/// The source of std's types.
pub struct NoMethods;
impl Source for NoMethods {
    type Pointed = Self;
    type KnowsDebug = Yes;
    type KnowsDisplay = Yes;
}
impl Tables for NoMethods {
    type Table<P: Path> = ();
}
impl<Name> Resolve<Name> for NoMethods {
    type Out = Missing;
}

/// The source of a derived type. `Blocks` and `Embedded` are trees of pairs.
pub struct Derived<Blocks, Embedded, KnowsDebug = Yes, KnowsDisplay = Yes>(
    PhantomData<(Blocks, Embedded, KnowsDebug, KnowsDisplay)>,
);
impl<Blocks: Tables, Embedded: Tables, KnowsDebug: Bool, KnowsDisplay: Bool> Source
    for Derived<Blocks, Embedded, KnowsDebug, KnowsDisplay>
{
    type Pointed = Self;
    type KnowsDebug = KnowsDebug;
    type KnowsDisplay = KnowsDisplay;
}
impl<Blocks: Tables, Embedded: Tables, A, B> Tables for Derived<Blocks, Embedded, A, B> {
    type Table<P: Path> = DerivedTable<Blocks::Table<P>, Embedded::Table<P>>;
}
impl<Name, Blocks, Embedded, A, B, Own> Resolve<Name> for Derived<Blocks, Embedded, A, B>
where
    Blocks: Resolve<Name, Out = Own>,
    Own: OrPromoted<Embedded, Name>,
{
    type Out = Own::Out;
}

pub struct DerivedTable<Own, Embedded>(PhantomData<(Own, Embedded)>);
impl<Own: Tabled, Embedded: Tabled> Tabled for DerivedTable<Own, Embedded> {
    const TABLE: &'static Table = match Embedded::TABLE {
        Table::Empty => Own::TABLE,
        _ => const { &Table::Both(Own::TABLE, &Table::Deeper(Embedded::TABLE)) },
    };
}

pub struct BlockOf<T, Part>(PhantomData<(T, Part)>);
impl<T: Block<Part>, Part> Tables for BlockOf<T, Part> {
    type Table<P: Path> = T::Table<P>;
}
impl<Name, T, Part, Found> Resolve<Name> for BlockOf<T, Part>
where
    T: Block<Part, Methods: Find<Name, Out = Found>>,
    Found: Locate<Site<T, Part>>,
{
    type Out = Found::Out;
}

/// An embedded field, which `Step` leads to and whose type has the source `Inner`.
pub struct Embed<Step, Inner>(PhantomData<(Step, Inner)>);
impl<Step: Path, Inner: Tables> Tables for Embed<Step, Inner> {
    type Table<P: Path> = Inner::Table<Then<P, Step>>;
}
impl<Name, Step, Inner: Resolve<Name, Out = Found>, Found: Behind<Step>> Resolve<Name>
    for Embed<Step, Inner>
{
    type Out = Found::Out;
}

/// The source of a value whose methods are those of `Inner`, one `Step` away at the same depth.
pub struct Indirect<Step, Inner>(PhantomData<(Step, Inner)>);
pub type PointerSource<P> =
    Indirect<Through<P>, <<<P as Pointer>::Target as MethodSet>::Source as Source>::Pointed>;

impl<Step: Path, Inner: Source> Source for Indirect<Step, Inner> {
    type Pointed = NoMethods;
    type KnowsDebug = Inner::KnowsDebug;
    type KnowsDisplay = Inner::KnowsDisplay;
}
impl<Step: Path, Inner: Tables> Tables for Indirect<Step, Inner> {
    type Table<P: Path> = Indirect<Step, Inner::Table<Then<P, Step>>>;
}
impl<Step: Path, Inner: Tabled> Tabled for Indirect<Step, Inner> {
    const TABLE: &'static Table =
        if <Step::Shared as Bool>::VALUE { const { &Table::Frozen(Inner::TABLE) } } else { Inner::TABLE };
}
impl<Name, Step, Inner: Resolve<Name, Out = Found>, Found: Behind<Step>> Resolve<Name>
    for Indirect<Step, Inner>
{
    type Out = Found::Out;
}

/// Whether a source is that of a derived type with no block and no embedded field, so that a
/// forgotten `#[methods]` can be one error instead of one for each method.
pub trait Bare {
    type Out: Bool;
}
impl<A, B> Bare for Derived<(), (), A, B> {
    type Out = Yes;
}
impl<T, Part, Embedded, A, B> Bare for Derived<BlockOf<T, Part>, Embedded, A, B> {
    type Out = No;
}
impl<Left, Right, Embedded, A, B> Bare for Derived<(Left, Right), Embedded, A, B> {
    type Out = No;
}
impl<Step, Inner, A, B> Bare for Derived<(), Embed<Step, Inner>, A, B> {
    type Out = No;
}
impl<Left, Right, A, B> Bare for Derived<(), (Left, Right), A, B> {
    type Out = No;
}
impl Bare for NoMethods {
    type Out = Yes;
}
impl<Step, Inner: Bare> Bare for Indirect<Step, Inner> {
    type Out = Inner::Out;
}
