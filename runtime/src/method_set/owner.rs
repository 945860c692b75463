//! A value on its way to a method that consumes it (invariant 12).

use alloc::boxed::Box;
use core::alloc::Layout;
use core::ptr;

/// The memory of a `Box` with this layout.
#[inline]
pub(crate) fn allocate(layout: Layout) -> *mut () {
    if layout.size() == 0 {
        return ptr::without_provenance_mut(layout.align());
    }
    // SAFETY: the layout is not empty.
    let memory = unsafe { alloc::alloc::alloc(layout) };
    if memory.is_null() {
        alloc::alloc::handle_alloc_error(layout);
    }
    memory.cast()
}

/// It has no `Drop`: whoever makes one must pass it on at once.
pub struct Owner {
    address: *mut (),
    /// The memory is a box's and comes with the value. Else it stays the giver's.
    boxed: bool,
}

impl Owner {
    /// # Safety
    /// The caller owns the value and gives it up, and its memory too if that is a box's.
    #[inline(always)]
    pub(crate) unsafe fn new(address: *mut (), boxed: bool) -> Self {
        Self { address, boxed }
    }

    #[inline(always)]
    pub(crate) fn of_box<T>(value: Box<T>) -> Self {
        Self { address: Box::into_raw(value).cast(), boxed: true }
    }

    /// # Safety
    /// The value is a `T`.
    #[inline(always)]
    pub unsafe fn into_value<T>(self) -> T {
        // SAFETY: the caller's promise, and that of `new`.
        unsafe {
            if self.boxed { *Box::from_raw(self.address.cast()) } else { self.address.cast::<T>().read() }
        }
    }

    /// The address of the value in the memory of a box.
    ///
    /// # Safety
    /// Unless it is there already, the value has this layout.
    pub(crate) unsafe fn into_heap(self, layout: Layout) -> *mut () {
        if self.boxed {
            return self.address;
        }
        let heap = allocate(layout);
        // SAFETY: the caller's promise, and the new memory has room for the value.
        unsafe { heap.cast::<u8>().copy_from_nonoverlapping(self.address.cast(), layout.size()) };
        heap
    }

    /// # Safety
    /// The value is a `T`.
    #[inline(always)]
    pub unsafe fn into_box<T>(self) -> Box<T> {
        // SAFETY: as in `into_value`.
        unsafe { if self.boxed { Box::from_raw(self.address.cast()) } else { Box::new(self.into_value()) } }
    }
}
