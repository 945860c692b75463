//! What the run time knows of a type: its identity, layout, methods, std traits and structure.

pub mod addresses;
pub mod capability;
pub mod cell_pointers;
mod cells;
mod collections;
pub mod erased;
pub mod fields;
pub mod interface;
pub mod making;
mod maps;
pub mod name;
pub mod place;
mod pointers;
pub mod probe;
mod scalars;
#[cfg_attr(not(feature = "serde"), path = "no_serialization.rs")]
pub mod serialization;
pub mod sizedness;
pub mod structure;
pub mod traits;
mod tuples;
pub mod ty;
pub mod vtable;

use crate::method_set::entry::erased_type_id;
use crate::method_set::owner::Owner;
use crate::method_set::receiver::Grant;
use crate::method_set::source::{MethodSet, TableOf};
use crate::method_set::table::{Table, Tabled};
use capability::{Capabilities, Outcome};
use core::alloc::Layout;
use core::any::{TypeId, type_name};
use core::hash::Hasher;
use core::ptr::NonNull;
use core::{mem, ptr};
use structure::Structure;
use traits::ByStructure;
use vtable::Listed;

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
    /// Its declaration has bounds or a `where` clause.
    pub has_bounds: bool,
    pub methods: &'static Table,
    pub capabilities: Capabilities,
    /// The ordinary traits that it can be asked for, beside those among its capabilities.
    pub traits: &'static [Listed],
    pub structure: Structure,
}

// The functions in a descriptor. Each takes the address of a live value of the described type first, and
// one that takes a `*mut ()` may mutate through it (invariant 1). `erased` makes them, and `Place` calls
// them.
pub type Read<R> = unsafe fn(*const ()) -> R;
pub type ReadAt<Key, R> = unsafe fn(*const (), Key) -> R;
pub type Reach = unsafe fn(*mut ()) -> Part;
pub type ReachAt<Key> = unsafe fn(*mut (), Key) -> Part;
/// The address of something in or behind the value.
pub type Part = Option<NonNull<()>>;
/// It writes the clone to the second address.
pub type CloneFn = unsafe fn(*const (), *mut ()) -> Outcome<()>;
/// It writes a new value to the address, or tells which part of the type has no known `Default`.
pub type DefaultFn = unsafe fn(*mut ()) -> Result<(), ty::Type>;
/// These take values of the key and element types.
pub type PutFn = unsafe fn(*mut (), Owner);
pub type InsertFn = unsafe fn(*mut (), Owner, Owner);
pub type EqFn = ReadAt<*const (), Outcome<bool>>;
pub type HashFn = unsafe fn(*const (), &mut dyn Hasher) -> Outcome<()>;
pub type HashSliceFn = unsafe fn(*const (), usize, &mut dyn Hasher);
pub type VisitFn = unsafe fn(*const (), &mut dyn FnMut(*const (), *const ()));
pub type WalkFn = unsafe fn(*const (), &mut dyn FnMut(*const ()));
pub type TextFn = unsafe fn(*const (), &str) -> Option<alloc::string::String>;
#[cfg(feature = "serde")]
pub type SerializeFn = unsafe fn(*const (), &mut dyn FnMut(&dyn erased_serde::Serialize));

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

    pub(crate) const fn std<T: Element>(capabilities: Capabilities, structure: Structure) -> Self {
        let traits = if capabilities.debug.is_some() { &[] } else { ByStructure::<T>::TRAITS };
        Self { origin: Origin::Std, traits, structure, ..Self::opaque::<T>(capabilities) }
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
            has_bounds: false,
            methods: &Table::Empty,
            capabilities,
            traits: &[],
            structure: Structure::Opaque,
        }
    }

    pub(crate) fn is<T: 'static>(&self) -> bool {
        (self.id)() == TypeId::of::<T>()
    }

    /// Whether a value of the type owns the value whose methods it has (invariant 12).
    pub(crate) fn owns_receiver(&self) -> bool {
        match self.structure {
            Structure::Pointer { grants, .. } => grants == Grant::Consuming,
            Structure::CellPointer(_) | Structure::Interface(_) => false,
            _ => true,
        }
    }

    pub(crate) fn same_type(&self, other: &Self) -> bool {
        ptr::eq(self, other) || (self.id)() == (other.id)()
    }
}

/// Implements `Element` for one of this crate's or std's types. Both arguments must be built for `Self`.
macro_rules! element {
    ([$($generics:tt)*] $ty:ty, $source:ty, $descriptor:expr) => {
        $crate::descriptor::element!(methods if [$($generics)*], [$($generics)*] $ty, $source, $descriptor);
    };
    (methods if [$($weaker:tt)*], [$($generics:tt)*] $ty:ty, $source:ty, $descriptor:expr) => {
        // SAFETY: invariants 2 and 3, which each use of the macro keeps.
        unsafe impl<$($weaker)*> $crate::method_set::source::MethodSet for $ty {
            type Source = $source;
        }
        // SAFETY: invariant 1, which each use of the macro keeps.
        unsafe impl<$($generics)*> $crate::Element for $ty {
            type Itself = Self;
            const DESCRIPTOR: &'static $crate::descriptor::Descriptor = &$descriptor;
        }
    };
}
pub(crate) use element;

/// As `element!`, with `Implements` too, for a std type that has no methods. It finds a `Default` that needs
/// no bound.
macro_rules! std_type {
    ([$($generics:tt)*] $ty:ty, $capabilities:expr, $structure:expr) => {
        $crate::descriptor::std_type!(
            $crate::method_set::source::NoMethods, [$($generics)*] $ty, $capabilities, $structure
        );
    };
    (hides $content:ty, $($rest:tt)*) => {
        $crate::descriptor::std_type!(
            $crate::method_set::source::Hiding<$crate::method_set::hiding::SourceOf<$content>>, $($rest)*
        );
    };
    ($source:ty, [$($generics:tt)*] $ty:ty, $capabilities:expr, $structure:expr) => {
        $crate::descriptor::element!(
            [$($generics)*] $ty,
            $source,
            {
                #[allow(unused_imports)]
                use $crate::descriptor::probe::{Probe, ProbeFallback as _};
                let capabilities = $capabilities.or_default(Probe::<Self>::__GOIFACE_DEFAULT);
                $crate::descriptor::Descriptor::std::<Self>(capabilities, $structure)
            }
        );
        impl<$($generics)*> $crate::Implements for $ty where Self: 'static {}
        $crate::descriptor::listable!([$($generics)*] [] $ty);
    };
}
use std_type;

/// Lets one of std's types satisfy a closed interface that lists it, or embeds one that does. If one impl
/// served both, rustc would point each user of an open interface to it.
macro_rules! listable {
    // The new parameter goes after any lifetime.
    ([$lifetime:lifetime $(, $($rest:tt)*)?] [$($lifetimes:tt)*] $ty:ty) => {
        $crate::descriptor::listable!([$($($rest)*)?] [$($lifetimes)* $lifetime,] $ty);
    };
    ([$($generics:tt)*] [$($lifetimes:tt)*] $ty:ty) => {
        $crate::descriptor::listable!(@as 1, [$($lifetimes)* __GoifaceInterface: ?Sized, $($generics)*] $ty);
        $crate::descriptor::listable!(@as 2, [$($lifetimes)* __GoifaceInterface: ?Sized, $($generics)*] $ty);
    };
    (@as $lists:literal, [$($generics:tt)*] $ty:ty) => {
        #[diagnostic::do_not_recommend]
        // SAFETY: `Itself` is the type.
        unsafe impl<$($generics)*> $crate::method_set::source::DerivesImplements<__GoifaceInterface, $lists>
            for $ty {
            type Itself = Self;
        }
    };
}
use listable;
