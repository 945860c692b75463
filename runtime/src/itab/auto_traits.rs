//! `Unpin`, `UnwindSafe` and `RefUnwindSafe` as supertraits. Each is embedded as an interface without slots
//! is, so that an interface which has none pays nothing.

use super::declaration::{Declaration, Structural, Super, Supers};
use super::members::Open;
use super::methods::{InterfaceTable, MethodsOf};
use crate::descriptor::interface::Embedded;
use crate::method_set::flag::No;
use crate::method_set::receiver::Shared;
use crate::method_set::search::{Find, Missing};
use crate::method_set::table::{Table, Tabled};
use core::marker::Unpin;
use core::panic::{RefUnwindSafe, UnwindSafe};

/// Does `T` have each such trait that this tree of interfaces has among its supertraits?
#[diagnostic::on_unimplemented(
    message = "`{T}` lacks the `Unpin`, `UnwindSafe` or `RefUnwindSafe` that the interface has as a \
               supertrait"
)]
pub trait AutoTraitsOf<T: ?Sized> {}
impl<T: ?Sized> AutoTraitsOf<T> for () {}
impl<T: ?Sized, Left: AutoTraitsOf<T>, Right: AutoTraitsOf<T>> AutoTraitsOf<T> for (Left, Right) {}
impl<T: ?Sized, D: ?Sized + Declaration<Supers: AutoTraitsOf<T>>> AutoTraitsOf<T> for Super<D> {}

macro_rules! auto_traits {
    ($($bound:ident),*) => { $(
        // SAFETY: no slots, and neither `Send` nor `Sync`.
        unsafe impl Supers for Super<dyn $bound> {
            type VTable = ();
            type Send = No;
            type Sync = No;
            type Needs = Shared;
            type Members = Open;
            const INFO: Embedded = Embedded::None;
            const HAS_AUTO_TRAITS: bool = true;

            #[inline(always)]
            fn offset_of<Wanted: ?Sized + 'static>() -> Option<usize> {
                None
            }
        }

        // SAFETY: no methods.
        unsafe impl<T: ?Sized + $bound, Subject, Tests> Structural<T, Subject, Tests> for Super<dyn $bound> {}

        impl<T: ?Sized + $bound> AutoTraitsOf<T> for Super<dyn $bound> {}

        impl<Name> Find<Name> for MethodsOf<Super<dyn $bound>> {
            type Out = Missing;
        }

        impl<T, P> Tabled for InterfaceTable<Super<dyn $bound>, T, P> {
            const TABLE: &'static Table = &Table::Empty;
        }
    )* };
}
auto_traits!(Unpin, UnwindSafe, RefUnwindSafe);
