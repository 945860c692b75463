//! Descriptors of shared pointers to a cell.

use super::addresses::{ByAddress, by_address};
use super::erased::{self, Takes, open_cell};
use super::making::default_fn;
use super::structure::{Opening, SharedCell, Structure};
use super::vtable::Listed;
use super::{Descriptor, Element, Origin, describe};
use crate::method_set::path::CellPointer;
use crate::method_set::source::MethodSet;
use core::fmt::{Debug, Display};
use core::ops::{Deref, DerefMut};

/// How is the target borrowed for longer than a call?
pub(crate) trait Shares: CellPointer + ByAddress {
    fn read(&self) -> Opening<impl Deref<Target = Self::Target>>;
    fn write(&self) -> Opening<impl DerefMut<Target = Self::Target>>;
}

/// `Wrapper` is a transparent one of `P`.
pub(crate) const fn descriptor<P, Wrapper: Debug + Display>() -> Descriptor
where
    P: Shares<Target: Element> + MethodSet + Takes<P::Target> + Default,
{
    let target = P::Target::DESCRIPTOR;
    let own = by_address::<P>().or_default(Some(default_fn::<P>()));
    let capabilities = own.formatting_as::<P::Target, Wrapper>();
    let structure = Structure::CellPointer(SharedCell {
        element: describe::<P::Target>,
        address: erased::read(P::address),
        read: erased::read::<P, _>(|pointer| Some(pointer.read()?.map(open_cell))),
        write: erased::lend_mut::<P>(|pointer, then| {
            Some(pointer.write()?.map(|mut guard| then((&raw mut *guard).cast())))
        }),
        replace: erased::put::<P, P::Target>(),
    });
    // As `DerivesImplements` says.
    let origin = match (target.origin, &target.structure) {
        (Origin::Derived, Structure::Pointer { .. }) | (Origin::Std | Origin::Opaque, _) => Origin::Std,
        (Origin::Derived, _) => Origin::Derived,
    };
    Descriptor {
        origin,
        has_bounds: target.has_bounds,
        capabilities,
        traits: Listed::formats::<Wrapper>(),
        structure,
        ..Descriptor::derived::<P>()
    }
}
