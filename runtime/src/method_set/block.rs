//! The methods of one `#[methods]` block or one interface, as a type that can be searched by name.

use super::name::{Bool, D0, D1, D2, D3, D4, D5, D6, D7, No, SameName};
use super::path::Path;
use super::source::Admits;
use super::table::{Entry, Receiver, Row, Rows, Table, Tabled};
use crate::type_id::erased_type_id;
use core::marker::PhantomData;

/// Lets an impl give a private type as an associated type: it binds `Out` to a parameter.
pub trait Identity<T> {
    type Out;
}
impl<T> Identity<T> for () {
    type Out = T;
}

/// `&self`.
pub struct Shared;
/// `&mut self`.
pub struct Unique;
/// A method that hides deeper ones but cannot be called through an interface.
pub struct Unexposed;

pub trait ReceiverKind {
    const KIND: Receiver;
}
impl ReceiverKind for Shared {
    const KIND: Receiver = Receiver::Shared;
}
impl ReceiverKind for Unique {
    const KIND: Receiver = Receiver::Unique;
}
impl ReceiverKind for Unexposed {
    const KIND: Receiver = Receiver::Unexposed;
}

/// `INDEX` is the method's place among the [`Entries`] of its block.
pub struct Method<Name, Recv, Sig, const INDEX: usize, Optional = No>(
    PhantomData<(Name, Recv, Sig, Optional)>,
);
pub struct Missing;

/// Eight sets, chosen by the first digit of a name's bucket.
pub struct ByHighDigit<Sets>(PhantomData<Sets>);
/// Eight sets, chosen by the second digit.
pub struct ByLowDigit<Sets>(PhantomData<Sets>);

/// Searches a set of methods. `Out` is a [`Method`] or [`Missing`].
pub trait Find<Name> {
    type Out;
}
impl<Name> Find<Name> for () {
    type Out = Missing;
}
impl<Name, Own: SameName<Name>, Recv, Sig, const INDEX: usize, Optional> Find<Name>
    for Method<Own, Recv, Sig, INDEX, Optional>
{
    type Out = <Own::Out as Bool>::If<Self, Missing>;
}
impl<Name, Left: Find<Name, Out: OrFind<Right, Name>>, Right> Find<Name> for (Left, Right) {
    type Out = <Left::Out as OrFind<Right, Name>>::Out;
}

pub trait OrFind<Rest, Name> {
    type Out;
}
impl<Rest: Find<Name>, Name> OrFind<Rest, Name> for Missing {
    type Out = Rest::Out;
}
impl<Rest, Name, Own, Recv, Sig, const INDEX: usize, Optional> OrFind<Rest, Name>
    for Method<Own, Recv, Sig, INDEX, Optional>
{
    type Out = Self;
}

macro_rules! buckets {
    ($($digit:ident $set:ident),*) => { $(
        impl<Low, Spelling, A, B, C, D, E, F, G, H> Find<(($digit, Low), Spelling)>
            for ByHighDigit<(A, B, C, D, E, F, G, H)>
        where
            $set: Find<(($digit, Low), Spelling)>,
        {
            type Out = $set::Out;
        }
        impl<High, Spelling, A, B, C, D, E, F, G, H> Find<((High, $digit), Spelling)>
            for ByLowDigit<(A, B, C, D, E, F, G, H)>
        where
            $set: Find<((High, $digit), Spelling)>,
        {
            type Out = $set::Out;
        }
    )*
        impl<$($set: Listed),*> Listed for ByHighDigit<($($set,)*)> {
            const ROWS: Rows = Rows::Many(&[$($set::ROWS),*]);
        }
        impl<$($set: Listed),*> Listed for ByLowDigit<($($set,)*)> {
            const ROWS: Rows = Rows::Many(&[$($set::ROWS),*]);
        }
    };
}
buckets!(D0 A, D1 B, D2 C, D3 D, D4 E, D5 F, D6 G, D7 H);

/// The same set for the run time.
pub trait Listed {
    const ROWS: Rows;
}
impl Listed for () {
    const ROWS: Rows = Rows::Many(&[]);
}
impl<Name, Recv: ReceiverKind, Sig, const INDEX: usize, Optional: Bool> Listed
    for Method<Name, Recv, Sig, INDEX, Optional>
{
    const ROWS: Rows = Rows::One(Row {
        index: INDEX,
        receiver: Recv::KIND,
        signature: erased_type_id::<Sig>,
        optional: Optional::VALUE,
    });
}
impl<Left: Listed, Right: Listed> Listed for (Left, Right) {
    const ROWS: Rows = Rows::Many(&[Left::ROWS, Right::ROWS]);
}

/// The `#[methods]` block without `part`.
pub struct BlockWithoutPart;

/// # Safety
/// Invariant 2: `Methods` describes the [`Entries`] of the same part, and `Table` is their
/// [`BlockTable`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` lacks a `#[methods]` block that it needs",
    label = "a block is missing, or its bounds do not hold for this type",
    note = "a generic type needs a `#[methods]` block, even an empty one",
    note = "each name in `#[implements(parts(..))]` needs a `#[methods(part = ..)]` block"
)]
pub unsafe trait Block<Part>: Admits<()> {
    type Methods;
    type Table<P: Path>: Tabled;
}

/// # Safety
/// Invariant 2: each entry is the code of the method with its index, for a receiver at the end
/// of `P`.
pub unsafe trait Entries<Part, P> {
    const ENTRIES: &'static [Entry];
}

pub struct BlockTable<T: ?Sized, Part, Methods, P>(PhantomData<(Part, Methods, P, T)>);
impl<T: ?Sized + Entries<Part, P>, Part, Methods: Listed, P> Tabled for BlockTable<T, Part, Methods, P> {
    const TABLE: &'static Table = &Table::Block { rows: Methods::ROWS, entries: T::ENTRIES };
}

/// The fall-back for the inherent constant that a main block defines.
pub trait WithoutBlock {
    const __GOIFACE_ONLY_BLOCK_WITHOUT_PART: bool = false;
}
impl<T: ?Sized> WithoutBlock for T {}

/// `Block` if it is there, and else the empty tree.
pub type IfPresent<const PRESENT: bool, Block> = <Present<PRESENT> as Keep<Block>>::Out;
pub struct Present<const PRESENT: bool>;
pub trait Keep<Block> {
    type Out;
}
impl<Block> Keep<Block> for Present<true> {
    type Out = Block;
}
impl<Block> Keep<Block> for Present<false> {
    type Out = ();
}

/// Holds for each part that the derive lists.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not list this part",
    label = "these methods would never be found",
    note = "add the name to `#[implements(parts(..))]` on `{Self}`"
)]
pub trait ListsPart<Part> {}

pub const fn lists_part<T: ?Sized + ListsPart<Part>, Part>() {}
