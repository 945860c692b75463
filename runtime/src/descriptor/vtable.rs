//! rustc's own vtables, kept without their trait, so that a descriptor can make a `dyn` of an address
//! (invariant 13).

use crate::method_set::entry::erased_type_id;
use core::any::TypeId;
use core::fmt::{Debug, Display};
use core::mem::{transmute, transmute_copy};
use core::ptr::{self, NonNull};

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Vtable(pub(crate) NonNull<()>);

// SAFETY: a vtable is constant data.
unsafe impl Send for Vtable {}
// SAFETY: as for `Send`.
unsafe impl Sync for Vtable {}

/// A pointer to a `dyn`, as rustc lays it out today. Each `Vtable` checks that when it is compiled.
#[repr(C)]
struct Wide {
    data: *const (),
    vtable: Vtable,
}

impl Wide {
    const fn vtable_of_null(self) -> Vtable {
        assert!(self.data.is_null(), "goiface does not know this compiler's layout of `dyn` pointers");
        self.vtable
    }
}

impl Vtable {
    pub(crate) const fn debug<T: Debug>() -> Self {
        // SAFETY: both are two pointers, and const evaluation refuses a null vtable.
        unsafe { transmute::<*const (dyn Debug + '_), Wide>(ptr::null::<T>()) }.vtable_of_null()
    }

    pub(crate) const fn display<T: Display>() -> Self {
        // SAFETY: as in `debug`.
        unsafe { transmute::<*const (dyn Display + '_), Wide>(ptr::null::<T>()) }.vtable_of_null()
    }

    /// # Safety
    /// The vtable is one of `D`.
    #[inline(always)]
    pub(crate) unsafe fn attach<D: ?Sized>(self, data: *const ()) -> *mut D {
        const { assert!(size_of::<*mut D>() == size_of::<Wide>(), "write a trait here, as `dyn Trait`") };
        // SAFETY: the caller's promise.
        unsafe { transmute_copy(&Wide { data, vtable: self }) }
    }
}

/// A trait that a type can be asked for.
pub struct Listed {
    pub(super) id: fn() -> TypeId,
    pub(super) vtable: Vtable,
}

impl Listed {
    pub(super) const fn debug<T: Debug>() -> Self {
        Self { id: TypeId::of::<dyn Debug>, vtable: Vtable::debug::<T>() }
    }

    /// Those of a pointer, of which `Wrapper` is a transparent wrapper.
    pub(super) const fn formats<Wrapper: Debug + Display>() -> &'static [Self] {
        const {
            &[
                Self::debug::<Wrapper>(),
                Self { id: TypeId::of::<dyn Display>, vtable: Vtable::display::<Wrapper>() },
            ]
        }
    }

    /// # Safety
    /// `D` is a `dyn` type, and `null` is a null pointer that was coerced to it.
    pub const unsafe fn of<D: ?Sized>(null: *const D) -> Self {
        // SAFETY: as in `Vtable::debug`.
        let vtable = unsafe { transmute_copy::<*const D, Wide>(&null) }.vtable_of_null();
        Self { id: erased_type_id::<D>, vtable }
    }
}
