//! Remembers where the type in an itab has an ordinary trait.

use super::cache::{Cache, Key};
use super::header::ItabRef;
use super::link::MISS;
use crate::descriptor::traits::Implementer;
use crate::descriptor::vtable::Vtable;
use crate::method_set::owner::Owner;
use crate::method_set::receiver::Grant;
use alloc::boxed::Box;
use core::alloc::Layout;
use core::any::TypeId;
use core::ptr::{self, NonNull};

/// For all traits, since generic code cannot have a `static` for each.
static IMPLEMENTERS: Cache = Cache::new();

/// The vtable of the value itself if the address is even, and else one byte past the start of a leaked
/// `Implementer`. An enum takes a third more instructions.
#[derive(Clone, Copy)]
pub struct Found(NonNull<()>);

#[cold]
#[inline(never)]
fn look_up(key: Key, itab: ItabRef, id: &TypeId) -> NonNull<()> {
    IMPLEMENTERS.get_or_insert(key, || match itab.descriptor().and_then(|it| it.implementer(*id)) {
        None => MISS,
        Some(implementer) => Found::new(implementer).0,
    })
}

/// The trait of `D`, if the value has it with the right `needs`.
#[inline(always)]
pub(crate) fn find<D: ?Sized + 'static>(itab: ItabRef, needs: Grant) -> Option<Found> {
    let id = const { &TypeId::of::<D>() };
    let key = Key { first: itab.address(), second: ptr::from_ref(id).addr() };
    let value = IMPLEMENTERS.get_at_home::<true>(key).unwrap_or_else(|| look_up(key, itab, id));
    (value != MISS).then_some(Found(value)).filter(|found| found.behind().is_none_or(|it| needs <= it.grant))
}

impl Found {
    fn new(implementer: Implementer) -> Self {
        if implementer.is_the_value() && implementer.vtable.0.addr().get().is_multiple_of(2) {
            return Self(implementer.vtable.0);
        }
        // SAFETY: an `Implementer` is larger than a byte.
        Self(unsafe { NonNull::from(Box::leak(Box::new(implementer))).cast().byte_add(1) })
    }

    #[inline(always)]
    fn behind(self) -> Option<&'static Implementer> {
        // SAFETY: `new` has leaked it.
        (!self.0.addr().get().is_multiple_of(2)).then(|| unsafe { self.0.byte_sub(1).cast().as_ref() })
    }

    /// # Safety
    /// It was found for `D` and the type of the live value at `data`.
    #[inline(always)]
    pub(crate) unsafe fn pointer<D: ?Sized>(self, data: *mut ()) -> *mut D {
        // SAFETY: the caller's promise.
        unsafe { self.behind().map_or_else(|| Vtable(self.0).attach(data), |it| it.pointer(data)) }
    }

    /// # Safety
    /// It was found for `D`, the type of the value and the right `Consuming`. The value has this layout.
    pub(crate) unsafe fn into_box<D: ?Sized>(self, value: Owner, layout: Layout) -> Box<D> {
        // SAFETY: the caller's promise.
        unsafe {
            let (vtable, value) = match self.behind() {
                None => (Vtable(self.0), value),
                Some(implementer) => (implementer.vtable, implementer.take(value)),
            };
            Box::from_raw(vtable.attach(value.into_heap(layout)))
        }
    }
}
