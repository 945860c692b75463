//! Where a type's methods come from: its blocks, its embedded fields, or the target of a pointer.

use super::flag::{Bool, Yes};
use super::path::{CellPointer, Hop, Open, Path, Pointer, Root, Then, Through};
use super::promotion::{Behind, Embedding, OrPromoted};
use super::receiver::Lent;
use super::search::{Bare, ByFirst, Everywhere, Find, Missing};
use super::table::{Table, Tabled};
use alloc::boxed::Box;
use core::marker::PhantomData;

/// Where do the type's methods come from?
///
/// # Safety
/// Invariants 2 and 3: `Source` names only blocks and fields of `Self`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not derive `Implements`",
    label = "its methods are unknown",
    note = "put `#[derive(Implements)]` on the type, and `#[methods]` on its `impl` block",
    note = "for a type of another crate, wrap it in a newtype that forwards its methods"
)]
#[doc(hidden)]
pub unsafe trait MethodSet: Sized {
    type Source: Source;
}

pub(crate) type TableOf<T> = <<T as MethodSet>::Source as Tables>::Table<Root>;

/// Is the type derived? The interface as a parameter is what lets a hand-written `impl Shape for
/// u32` stand beside the blanket impl: no other crate can add `u32: DerivesImplements<dyn Shape>`.
///
/// std's types may satisfy a closed interface that requires no method. For that, `LISTS` is 1 if it has its
/// own list, and 2 if it inherits one.
///
/// # Safety
/// Apart from this crate, only the derive implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not derive `Implements`",
    label = "its methods are unknown",
    note = "put `#[derive(Implements)]` on the type, and `#[methods]` on its `impl` block"
)]
#[doc(hidden)]
pub unsafe trait DerivesImplements<I: ?Sized, const LISTS: u8 = 0> {
    /// `Self`. Further bounds hang on this, so that a type without the derive gets one error.
    type Itself: ?Sized;
}

/// What else is known of a type with these methods? Sealed by `Tables`.
pub trait Source: Tables {
    /// The same methods as a [`ByFirst`], of which an interface searches only the sets that it needs.
    ///
    /// rustc proves each step of a search anew wherever a signature is compared, several times for one
    /// conversion. This way, a type's own method is one step away.
    type Buckets;
    /// What a pointer to the type has: as in Go, a pointer to a pointer has no methods.
    type Pointed: Source;
    /// `No` for a generic type that does not declare `Debug`, which the run time cannot know of.
    type KnowsDebug;
    type KnowsDisplay;
}

/// What is the table for a value at the end of `P`? Only this crate can name the trait.
pub trait Tables {
    type Table<P: Path>: Tabled;
}
impl Tables for () {
    type Table<P: Path> = ();
}
impl<Left: Tables, Right: Tables> Tables for (Left, Right) {
    type Table<P: Path> = (Left::Table<P>, Right::Table<P>);
}

/// The source of std's types.
pub type NoMethods = Own<(), BlockWithoutPart, false>;

/// The source of a wrapper such as `Option`, which has none of the methods of `Content`. Only a warning
/// asks what that is.
pub type Hiding<Content> = Own<Content, Wrapper, false>;
pub struct Wrapper;

/// The source of a derived type. `Blocks` and `Embedded` are trees of pairs.
pub struct Derived<Blocks, Embedded, KnowsDebug = Yes, KnowsDisplay = Yes>(
    PhantomData<(Blocks, Embedded, KnowsDebug, KnowsDisplay)>,
);
macro_rules! promoting_buckets {
    ($($set:ident)*) => {
        impl<Blocks, Embedded: Tables, KnowsDebug, KnowsDisplay, $($set),*> Source
            for Derived<Blocks, Embedded, KnowsDebug, KnowsDisplay>
        where
            Blocks: Source<Buckets = ByFirst<($($set,)*)>>,
        {
            type Buckets = ByFirst<($(Derived<$set, Embedded>,)*)>;
            type Pointed = Self;
            type KnowsDebug = KnowsDebug;
            type KnowsDisplay = KnowsDisplay;
        }
    };
}
promoting_buckets!(S0 S1 S2 S3 S4 S5 S6 S7 S8 S9 S10 S11 S12 S13 S14 S15);

impl<Left: Tables, Right: Tables> Source for (Left, Right) {
    type Buckets = Everywhere<Self>;
    type Pointed = Self;
    type KnowsDebug = Yes;
    type KnowsDisplay = Yes;
}
impl<Blocks: Tables, Embedded: Tables, A, B> Tables for Derived<Blocks, Embedded, A, B> {
    type Table<P: Path> = Derived<Blocks::Table<P>, Embedded::Table<P>>;
}
impl<Blocks: Tabled, Embedded: Tabled> Tabled for Derived<Blocks, Embedded> {
    const TABLE: &'static Table = &Table::Promoted(Blocks::TABLE, Embedded::TABLE);
}
impl<Name, Blocks, Embedded, A, B, InBlocks> Find<Name> for Derived<Blocks, Embedded, A, B>
where
    Blocks: Find<Name, Out = InBlocks>,
    InBlocks: OrPromoted<Embedded, Name>,
{
    type Out = InBlocks::Out;
}

/// The `#[methods]` block without `part`.
pub type BlockWithoutPart = OnlyOneBlockMayLackAPart;

// The parts. Their names are all that rustc's error for a second block can be made to tell.
pub struct OnlyOneBlockMayLackAPart;
pub struct OnlyOneBlockPerPart<Text>(PhantomData<Text>);

/// Which methods does this `#[methods]` block have?
///
/// # Safety
/// Invariant 2: `Methods` is a `ByFirst` of the block's entries, and `Table` is their `BlockTable`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` lacks a `#[methods]` block that it needs",
    label = "a block is missing, or its bounds do not hold for this type",
    note = "a generic type needs a `#[methods]` block, even an empty one",
    note = "each name in `#[implements(parts(..))]` needs a `#[methods(part = ..)]` block"
)]
#[doc(hidden)]
pub unsafe trait Block<Part>: DerivesImplements<()> {
    type Methods;
    type Table<P: Path>: Tabled;
}

/// Does the derive list this part?
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not list this part",
    label = "these methods would never be found",
    note = "add the name to `#[implements(parts(..))]` on `{Self}`"
)]
#[doc(hidden)]
pub trait ListsPart<Part> {}

pub const fn lists_part<T: ?Sized + ListsPart<Part>, Part>() {}

/// A block of `T`, if it is there. Alone, it is the source of a type that has nothing else.
pub struct Own<T, Part, const PRESENT: bool>(PhantomData<(T, Part)>);

impl<T: Block<Part>, Part> Tables for Own<T, Part, true> {
    type Table<P: Path> = T::Table<P>;
}
impl<Name, T: Block<Part, Methods = Methods>, Part, Methods: Find<Name>> Find<Name> for Own<T, Part, true> {
    type Out = Methods::Out;
}
impl<T: Block<Part>, Part> Source for Own<T, Part, true> {
    type Buckets = T::Methods;
    type Pointed = Self;
    type KnowsDebug = Yes;
    type KnowsDisplay = Yes;
}

impl<T, Part> Tables for Own<T, Part, false> {
    type Table<P: Path> = ();
}
impl<Name, T, Part> Find<Name> for Own<T, Part, false> {
    type Out = Missing<Bare>;
}
impl<T, Part> Source for Own<T, Part, false> {
    type Buckets = Everywhere<Self>;
    type Pointed = Self;
    type KnowsDebug = Yes;
    type KnowsDisplay = Yes;
}

/// An embedded field of the type `Field`, which `Step` leads to.
pub struct Embed<Step, Field>(PhantomData<(Step, Field)>);
impl<Step: Path, Field: MethodSet> Tables for Embed<Step, Field> {
    type Table<P: Path> = <Field::Source as Tables>::Table<Then<P, Step>>;
}
impl<Name, Step, Field, Inner, Finding> Find<Name> for Embed<Step, Field>
where
    Field: MethodSet<Source = Inner>,
    Inner: Find<Name, Out = Finding>,
    Finding: Behind<Embedding>,
{
    type Out = Finding::Out;
}

/// The source of a value whose methods are those of `Inner`, one `Step` away at the same depth.
pub struct Indirect<Step, Inner>(PhantomData<(Step, Inner)>);
pub type PointerSource<P> =
    Indirect<Through<P>, <<<P as Pointer>::Target as MethodSet>::Source as Source>::Pointed>;

impl<Step: Hop, Inner: Source> Source for Indirect<Step, Inner> {
    type Buckets = Everywhere<Self>;
    type Pointed = Hiding<Self>;
    type KnowsDebug = Inner::KnowsDebug;
    type KnowsDisplay = Inner::KnowsDisplay;
}
impl<Step: Hop, Inner: Tables> Tables for Indirect<Step, Inner> {
    type Table<P: Path> = Indirect<Step, Inner::Table<Then<P, Step>>>;
}
impl<Step: Hop, Inner: Tabled> Tabled for Indirect<Step, Inner> {
    const TABLE: &'static Table = if <Step::Shared as Bool>::VALUE {
        const { &Table::Frozen(Step::COUNTS, Inner::TABLE) }
    } else {
        Inner::TABLE
    };
}
impl<Name, Step: Hop, Inner, Finding> Find<Name> for Indirect<Step, Inner>
where
    Inner: Find<Name, Out = Finding>,
    Finding: Behind<Step::Step>,
{
    type Out = Finding::Out;
}

/// The source of a `Ptr` or a `SyncPtr`, whose target has the methods `Inner`.
pub struct InCell<P, Inner>(PhantomData<(P, Inner)>);
pub type CellPointerSource<P> = InCell<P, <<P as CellPointer>::Target as MethodSet>::Source>;

impl<P: CellPointer, Inner: Source> Source for InCell<P, Inner> {
    type Buckets = Everywhere<Self>;
    type Pointed = Hiding<Self>;
    type KnowsDebug = Inner::KnowsDebug;
    type KnowsDisplay = Inner::KnowsDisplay;
}
impl<Cell: CellPointer, Inner: Source> Tables for InCell<Cell, Inner> {
    type Table<P: Path> = InCell<(), <Inner::Pointed as Tables>::Table<Then<P, Open<Cell>>>>;
}
impl<Inner: Tabled> Tabled for InCell<(), Inner> {
    const TABLE: &'static Table = &Table::Lent(Inner::TABLE);
}
impl<Name, P, Inner, Finding> Find<Name> for InCell<P, Inner>
where
    Inner: Source<Pointed: Find<Name, Out = Finding>>,
    Finding: Behind<Lent>,
{
    type Out = Finding::Out;
}

/// Does a value with this source own the value whose methods it has (invariant 12)?
pub trait Owning {}
impl<T, Part, const PRESENT: bool> Owning for Own<T, Part, PRESENT> {}
impl<Blocks, Embedded, A, B> Owning for Derived<Blocks, Embedded, A, B> {}
impl<T, Inner: Owning> Owning for Indirect<Through<Box<T>>, Inner> {}
