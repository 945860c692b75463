//! `Deref` under other names, for generated code. Where a refused supertrait implies `Deref`, rustc takes
//! the target from that bound, and would add an error for each method.

use super::held::{Iface, Mut, Ref};
use crate::interface::handle::Interface;

/// Which `dyn` takes the interface value's calls on `&self`?
pub trait SharedObject<I: ?Sized> {
    fn of(&self) -> &I;
}

/// Which takes those on `&mut self`?
pub trait UniqueObject<I: ?Sized> {
    fn of(&mut self) -> &mut I;
}

macro_rules! objects {
    ($($name:ident($($mutability:ident)?) for $value:ty;)*) => { $(
        impl<I: ?Sized + Interface> $name<I> for $value {
            #[inline(always)]
            fn of(&$($mutability)? self) -> &$($mutability)? I {
                self
            }
        }
    )* };
}
objects! {
    SharedObject() for Iface<I>;
    SharedObject() for Mut<'_, I>;
    SharedObject() for Ref<'_, I>;
    UniqueObject(mut) for Iface<I>;
    UniqueObject(mut) for Mut<'_, I>;
}
