//! Whether a field's type hides the methods of what it holds, so that `#[embed]` promotes nothing.

use super::source::{Derived, Hiding, InCell, Indirect, MethodSet, Own, Source};
use core::marker::PhantomData;

/// Stands for the source of `T`, which need not have one.
pub struct SourceOf<T: ?Sized>(PhantomData<T>);

/// Does this source lead to any methods, hidden or not?
pub trait LeadsToMethods {}
impl<T, Part> LeadsToMethods for Own<T, Part, true> {}
impl<Blocks, Embedded, A, B> LeadsToMethods for Derived<Blocks, Embedded, A, B> {}
impl<T: MethodSet<Source: LeadsToMethods>> LeadsToMethods for SourceOf<T> {}
impl<Content: LeadsToMethods> LeadsToMethods for Hiding<Content> {}
impl<Step, Inner: LeadsToMethods> LeadsToMethods for Indirect<Step, Inner> {}
impl<P, Inner: LeadsToMethods> LeadsToMethods for InCell<P, Inner> {}

/// Does this source lead to methods, and have none of them?
pub trait HidesMethods {}
impl<Content: LeadsToMethods> HidesMethods for Hiding<Content> {}
impl<Step, Inner: HidesMethods> HidesMethods for Indirect<Step, Inner> {}
impl<P, Inner: Source<Pointed: HidesMethods>> HidesMethods for InCell<P, Inner> {}

/// Naming `EMBED` draws the warning, if `HIDES` holds.
pub struct Embedded<const HIDES: bool>;

impl Embedded<true> {
    #[deprecated(
        note = "this field promotes no methods, since its type hides those of its content; embed the \
                content itself, or a `Ptr` or `SyncPtr` to it, which is shared, mutable and may be nil, or \
                remove `#[embed]`"
    )]
    pub const EMBED: () = ();
}

impl Embedded<false> {
    pub const EMBED: () = ();
}
