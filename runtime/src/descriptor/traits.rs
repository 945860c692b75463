//! Finds an ordinary trait in a type, or behind its pointers.

use super::scalars;
use super::structure::{Field, Structure};
use super::vtable::{Listed, Vtable};
use super::{Descriptor, Element, Origin, Part, Read};
use crate::method_set::owner::Owner;
use crate::method_set::receiver::Grant;
use alloc::vec::Vec;
use core::any::TypeId;
use core::fmt::{self, Debug, Display, Formatter};
use core::ptr::{self, NonNull};

/// Gives one of std's containers its `Debug`, which `fmt` writes.
#[repr(transparent)]
pub(crate) struct ByStructure<T>(pub T);

impl<T> ByStructure<T>
where
    Self: Debug,
{
    pub(super) const TRAITS: &'static [Listed] = &[Listed::debug::<Self>()];
}

macro_rules! formats {
    ($($function:ident: $bound:ident),*) => { $(
        /// Writes the value by that trait, or nothing if it lacks it.
        pub(crate) fn $function<T: Element>(value: &T, f: &mut Formatter<'_>) -> fmt::Result {
            let Some(vtable) = T::DESCRIPTOR.own_vtable(TypeId::of::<dyn $bound>()) else { return Ok(()) };
            // SAFETY: the vtable is `T`'s (invariant 13), and these traits have no lifetime to mistake.
            unsafe { &*vtable.attach::<dyn $bound>((&raw const *value).cast()) }.fmt(f)
        }
    )* };
}
formats!(debug_element: Debug, display_element: Display);

/// Where a value has a trait.
pub struct Implementer {
    pub(crate) vtable: Vtable,
    /// The functions that follow the pointers which lead to it.
    steps: Vec<Read<Part>>,
    /// The only one is a box or a reference, and so needs no function.
    is_one_address: bool,
    /// What they all allow.
    pub(crate) grant: Grant,
}

impl Descriptor {
    /// Whether the compiler would find `Debug` for the type.
    fn is_debug(&self) -> bool {
        let all = |fields: &[Field]| fields.iter().all(|field| field.descriptor().is_debug());
        match &self.structure {
            _ if self.capabilities.debug.is_some() => true,
            Structure::Pointer { to, .. } | Structure::Optional(to) => (to.element)().is_debug(),
            Structure::CellPointer(it) => (it.element)().is_debug(),
            _ if self.origin != Origin::Std => self.listed(TypeId::of::<dyn Debug>()).is_some(),
            Structure::Struct(fields) => all(fields),
            Structure::Enum(it) => it.variants.iter().all(|variant| all(variant.fields)),
            Structure::Sequence(it) => (it.element)().is_debug(),
            Structure::Map(it) => (it.key)().is_debug() && (it.element)().is_debug(),
            Structure::Cell { element, .. } => element().is_debug(),
            Structure::Interface(_) => true,
            _ => false,
        }
    }

    fn listed(&self, id: TypeId) -> Option<Vtable> {
        self.traits.iter().find(|listed| (listed.id)() == id).map(|listed| listed.vtable)
    }

    /// The `Debug` that the type's author wrote.
    pub(super) fn own_debug(&self) -> Option<Vtable> {
        self.capabilities.debug.or_else(|| self.listed_by_author(TypeId::of::<dyn Debug>()))
    }

    /// As `own_debug`.
    pub(super) fn own_display(&self) -> Option<Vtable> {
        self.capabilities.display.or_else(|| self.listed_by_author(TypeId::of::<dyn Display>()))
    }

    fn listed_by_author(&self, id: TypeId) -> Option<Vtable> {
        self.listed(id).filter(|_| self.origin == Origin::Derived && self.target().is_none())
    }

    fn target(&self) -> Option<&'static Self> {
        match &self.structure {
            Structure::Pointer { to, .. } => Some((to.element)()),
            Structure::CellPointer(it) => Some((it.element)()),
            _ => None,
        }
    }

    /// What a container or a pointer lists counts only if its content has the trait.
    fn own_vtable(&self, id: TypeId) -> Option<Vtable> {
        let content_has_it = || self.target().is_none_or(|target| target.own_vtable(id).is_some());
        if id == TypeId::of::<dyn Debug>() {
            self.capabilities.debug.or_else(|| self.listed(id).filter(|_| self.is_debug()))
        } else if id == TypeId::of::<dyn Display>() {
            let listed = || self.listed(id).filter(|_| content_has_it());
            self.capabilities.display.or_else(listed).or_else(|| scalars::display(self))
        } else {
            self.listed(id)
        }
    }

    /// `id` is that of the `dyn` type. The described type must be `'static`.
    pub(crate) fn implementer(&self, id: TypeId) -> Option<Implementer> {
        let (mut descriptor, mut steps, mut grant) = (self, Vec::new(), Grant::Consuming);
        loop {
            if let Some(vtable) = descriptor.own_vtable(id) {
                let is_address = matches!(self.structure, Structure::Pointer { by_address: false, .. });
                return Some(Implementer {
                    vtable,
                    is_one_address: is_address && steps.len() == 1,
                    steps,
                    grant,
                });
            }
            let Structure::Pointer { to, grants, .. } = &descriptor.structure else { return None };
            steps.push(to.get);
            (descriptor, grant) = ((to.element)(), grant.min(*grants));
        }
    }
}

impl Implementer {
    pub(crate) fn is_the_value(&self) -> bool {
        self.steps.is_empty()
    }

    /// The result has the rights that the pointers have.
    ///
    /// # Safety
    /// It was found for `D` and the type of the live value at `data`.
    #[inline(always)]
    pub(crate) unsafe fn pointer<D: ?Sized>(&self, data: *mut ()) -> *mut D {
        // SAFETY: the caller's promise.
        unsafe { self.vtable.attach(if self.is_one_address { *data.cast() } else { self.follow(data) }) }
    }

    /// # Safety
    /// As for `pointer`.
    #[cold]
    unsafe fn follow(&self, data: *mut ()) -> *mut () {
        // SAFETY: each step is given the pointer that it was found for.
        self.steps
            .iter()
            .fold(data, |data, get| unsafe { get(data) }.map_or(ptr::null_mut(), NonNull::as_ptr))
    }

    /// Frees the boxes that lead to the implementer.
    ///
    /// # Safety
    /// It was found for the type of the value, and its grant is `Consuming`.
    pub(crate) unsafe fn take(&self, value: Owner) -> Owner {
        // SAFETY: only a box has that grant. It is laid out as an address, and is given up for its target.
        self.steps
            .iter()
            .fold(value, |pointer, _| unsafe { Owner::new(pointer.into_value::<*mut ()>(), true) })
    }
}
