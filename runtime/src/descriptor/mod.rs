//! What the run time knows of a type: its identity, layout, methods, std traits and structure.

pub mod capability;
mod collections;
pub mod fields;
mod maps;
pub mod name;
mod pointers;
pub mod probe;
mod scalars;
#[cfg_attr(not(feature = "serde"), path = "no_serialization.rs")]
pub mod serialization;
pub mod structure;
mod tuples;
pub mod ty;

use crate::method_set::source::{MethodSet, TableOf};
use crate::method_set::table::{Table, Tabled};
use crate::type_id::erased_type_id;
use capability::Capabilities;
use core::alloc::Layout;
use core::any::{TypeId, type_name};
use core::{mem, ptr};
use structure::Structure;

/// A type that goiface can look into: one that derives [`Implements`], a std type made of such
/// types, or an interface value.
///
/// It is wider than `Implements`: it includes [`Iface`](crate::Iface) and types that borrow. Use it
/// as a bound on a type's parameter to let reflection and `fmt` see fields of that type.
///
/// ```
/// use goiface::{Element, fmt::sprintf, prelude::*};
///
/// #[derive(Implements)]
/// struct Shelf<T: Element> { items: Vec<T> }
/// #[methods]
/// impl<T: Element> Shelf<T> {}
///
/// assert_eq!(sprintf!("%v", Shelf { items: vec![any!(1), any!("a")] }), "{[1 a]}");
/// ```
///
/// # Safety
/// Only `#[derive(Implements)]` may implement this trait. Its items are not public API.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not derive `Implements`",
    note = "put `#[derive(Implements)]` on the type, or store the value with `any!` or `Iface::opaque`"
)]
pub unsafe trait Element: MethodSet {
    /// `Self`. Further bounds hang on this, so that a type without the derive gets one error.
    #[doc(hidden)]
    type Itself;
    #[doc(hidden)]
    const DESCRIPTOR: &'static Descriptor;
}

/// A type that can enter an interface value with all that is known of it.
///
/// Derive it with [`#[derive(Implements)]`](macro@crate::Implements). Primitives, strings, tuples,
/// arrays and std's collections and pointers have it too.
///
/// ```
/// use goiface::prelude::*;
///
/// fn boxed(value: impl Implements) -> Any { value.into() }
///
/// assert!(boxed(vec![1, 2]).assert::<Vec<i32>>().is_ok());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not derive `Implements`",
    note = "put `#[derive(Implements)]` on the type, or store the value with `any!` or `Iface::opaque`"
)]
pub trait Implements: Element<Itself = Self> + 'static {}

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    /// A derived type, or a pointer to one.
    Derived,
    Std,
    /// Stored with no method set.
    Opaque,
}

/// One type may have several descriptors, so an address is a cache key and never a verdict.
///
/// The derive writes one as a literal, which `cargo check` does not evaluate. Anyone can, but it counts only
/// through an `unsafe impl` of [`Element`].
pub struct Descriptor {
    pub id: fn() -> TypeId,
    pub name: fn() -> &'static str,
    pub layout: Layout,
    pub drop: Option<unsafe fn(*mut ())>,
    pub origin: Origin,
    pub methods: &'static Table,
    pub capabilities: Capabilities,
    pub structure: Structure,
}

/// Types refer to each other through a function, since they may be recursive.
pub type Describe = fn() -> &'static Descriptor;

pub fn describe<T: Element>() -> &'static Descriptor {
    T::DESCRIPTOR
}

impl Descriptor {
    /// The part of a descriptor that the derive does not spell out.
    pub const fn derived<T: MethodSet>() -> Self {
        Self {
            origin: Origin::Derived,
            methods: TableOf::<T>::TABLE,
            ..Self::opaque::<T>(Capabilities::NONE)
        }
    }

    pub(crate) const fn std<T>(capabilities: Capabilities, structure: Structure) -> Self {
        Self { origin: Origin::Std, structure, ..Self::opaque::<T>(capabilities) }
    }

    /// `capabilities` must be those of `T`.
    pub(crate) const fn opaque<T>(capabilities: Capabilities) -> Self {
        let drop = ptr::drop_in_place::<T> as unsafe fn(*mut T);
        // SAFETY: thin pointers are passed alike.
        let drop = unsafe { mem::transmute::<unsafe fn(*mut T), unsafe fn(*mut ())>(drop) };
        Self {
            id: erased_type_id::<T>,
            name: type_name::<T>,
            layout: Layout::new::<T>(),
            drop: if mem::needs_drop::<T>() { Some(drop) } else { None },
            origin: Origin::Opaque,
            methods: &Table::Empty,
            capabilities,
            structure: Structure::Opaque,
        }
    }

    pub(crate) fn is<T: 'static>(&self) -> bool {
        (self.id)() == TypeId::of::<T>()
    }

    pub(crate) fn same_type(&self, other: &Self) -> bool {
        ptr::eq(self, other) || (self.id)() == (other.id)()
    }
}

/// Implements `Element` and `Implements` for a std type that has no methods. The descriptor must
/// be that of `Self`.
macro_rules! std_type {
    ([$($generics:tt)*] $ty:ty, $capabilities:expr, $structure:expr) => {
        // SAFETY: it claims no methods.
        unsafe impl<$($generics)*> $crate::method_set::source::MethodSet for $ty {
            type Source = $crate::method_set::source::NoMethods;
        }
        // SAFETY: invariant 1, which each use of the macro keeps by building both parts for `Self`.
        unsafe impl<$($generics)*> $crate::Element for $ty {
            type Itself = Self;
            const DESCRIPTOR: &'static $crate::descriptor::Descriptor =
                &$crate::descriptor::Descriptor::std::<Self>($capabilities, $structure);
        }
        impl<$($generics)*> $crate::Implements for $ty where Self: 'static {}
    };
}
use std_type;
