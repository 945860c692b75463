//! A value paired with its itab (invariant 4), owned or borrowed. The interface is not known here.

use super::header::{ItabRef, fits_inline};
use crate::descriptor::place::Place;
use crate::method_set::owner::{Owner, allocate};
use alloc::alloc::dealloc;
use alloc::boxed::Box;
use core::alloc::Layout;
use core::cell::UnsafeCell;
use core::mem::{ManuallyDrop, MaybeUninit};
use core::ptr;

/// The value if it fits, and else a pointer to it. A method may mutate the value through `&self`,
/// hence the cell.
type Words = UnsafeCell<MaybeUninit<[*mut (); 2]>>;

const fn is_inline<T>() -> bool {
    fits_inline(Layout::new::<T>())
}

/// Is the value owned or borrowed? Sealed by `Access`.
pub trait Storage: Access + 'static {}

/// Where are the value and its itab? Only this crate can name the trait.
pub trait Access {
    const IS_NOTHING: bool = false;

    fn itab(&self) -> ItabRef;

    /// The address of the value. It may mutate if the holder of `self` may (invariant 5).
    fn data(&self) -> *mut ();

    /// The same address, without reading the itab.
    ///
    /// # Safety
    /// The value is a `T`.
    #[inline(always)]
    unsafe fn data_as<T>(&self) -> *mut T {
        // SAFETY: the caller's promise.
        unsafe { self.data_if(const { is_inline::<T>() }) }.cast()
    }

    /// # Safety
    /// `inline` is what the itab says.
    #[inline(always)]
    unsafe fn data_if(&self, _inline: bool) -> *mut () {
        self.data()
    }
}

/// The value, unless it is nil.
#[inline]
pub(crate) fn place(storage: &impl Storage) -> Option<Place<'_>> {
    // SAFETY: the value is of the itab's type (invariant 4), and the storage holds or borrows it.
    storage.itab().descriptor().map(|descriptor| unsafe { Place::stored(descriptor, storage.data()) })
}

pub struct Owned {
    itab: ItabRef,
    words: Words,
}

impl Owned {
    /// Not generic, so that a debug build has one copy of it. The optimiser folds the layout.
    ///
    /// # Safety
    /// `value` points to a value of `itab`'s type, which has this layout and is not used again.
    #[inline]
    pub(crate) unsafe fn move_in(itab: ItabRef, value: *const (), layout: Layout) -> Self {
        let mut words = MaybeUninit::<[*mut (); 2]>::uninit();
        // SAFETY: the value fits where it is copied to, in size and in alignment.
        unsafe {
            if fits_inline(layout) {
                ptr::copy_nonoverlapping(value.cast::<u8>(), words.as_mut_ptr().cast(), layout.size());
            } else {
                let heap = allocate(layout);
                ptr::copy_nonoverlapping(value.cast::<u8>(), heap.cast(), layout.size());
                words.as_mut_ptr().cast::<*mut ()>().write(heap);
            }
        }
        Self { itab, words: UnsafeCell::new(words) }
    }

    /// # Safety
    /// `itab` is one of nil.
    pub(crate) const unsafe fn nil(itab: ItabRef) -> Self {
        Self { itab, words: UnsafeCell::new(MaybeUninit::uninit()) }
    }

    /// Makes a value in place. If `fill` fails or panics, nothing is dropped or leaked.
    ///
    /// # Safety
    /// When it succeeds, `fill` has written a value of `itab`'s type.
    pub(crate) unsafe fn try_fill<E>(
        itab: ItabRef,
        fill: impl FnOnce(*mut ()) -> Result<(), E>,
    ) -> Result<Self, E> {
        let mut words = MaybeUninit::<[*mut (); 2]>::uninit();
        if itab.header().inline {
            fill(words.as_mut_ptr().cast())?;
        } else {
            let layout = itab.header().descriptor.layout;
            let heap = Heap(allocate(layout), layout);
            fill(heap.0)?;
            words.write([ManuallyDrop::new(heap).0, ptr::null_mut()]);
        }
        Ok(Self { itab, words: UnsafeCell::new(words) })
    }

    /// # Safety
    /// `itab` is one of the same type.
    #[inline]
    pub(crate) unsafe fn with_itab(mut self, itab: ItabRef) -> Self {
        self.itab = itab;
        self
    }

    /// # Safety
    /// The value is a `T`.
    #[inline]
    pub(crate) unsafe fn into_value<T>(self) -> T {
        let this = ManuallyDrop::new(self);
        // SAFETY: this undoes `new`, and `this` is not dropped.
        unsafe {
            if const { is_inline::<T>() } {
                this.data_as::<T>().read()
            } else {
                *Box::from_raw(this.data_as::<T>())
            }
        }
    }

    /// Gives up the value, which must not be nil.
    #[inline(always)]
    pub(crate) fn give<R>(self, take: impl FnOnce(Owner) -> R) -> R {
        let this = ManuallyDrop::new(self);
        // SAFETY: `this` is not dropped, and what is not inline is in the memory of a box.
        take(unsafe { Owner::new(this.data(), !this.itab.header().inline) })
    }

    #[inline(never)]
    fn clean_up(itab: ItabRef, words: MaybeUninit<[*mut (); 2]>) {
        let (header, this) = (itab.header(), ManuallyDrop::new(Self { itab, words: UnsafeCell::new(words) }));
        // Frees the memory even if the value's `Drop` panics.
        let _heap = (!header.inline).then(|| Heap(this.data(), header.descriptor.layout));
        if let Some(drop) = header.descriptor.drop {
            // SAFETY: the function is that of the value's type, and the value is not used again.
            unsafe { drop(this.data()) }
        }
    }
}

impl Drop for Owned {
    #[inline]
    fn drop(&mut self) {
        if self.itab.header().needs_cleanup {
            // Passing the words by value lets the caller keep them in registers.
            Self::clean_up(self.itab, *self.words.get_mut());
        }
    }
}

impl Storage for Owned {}
impl Access for Owned {
    #[inline(always)]
    fn itab(&self) -> ItabRef {
        self.itab
    }

    #[inline(always)]
    fn data(&self) -> *mut () {
        // SAFETY: the itab says so.
        unsafe { self.data_if(self.itab.header().inline) }
    }

    #[inline(always)]
    unsafe fn data_if(&self, inline: bool) -> *mut () {
        let words = self.words.get();
        // SAFETY: a value that is not inline has its address in the first word.
        if inline { words.cast() } else { unsafe { *words.cast() } }
    }
}

/// The memory of a `Box` with this layout, without its value.
struct Heap(*mut (), Layout);

impl Drop for Heap {
    fn drop(&mut self) {
        if self.1.size() != 0 {
            // SAFETY: the global allocator gave this memory with this layout.
            unsafe { dealloc(self.0.cast(), self.1) }
        }
    }
}

#[derive(Clone, Copy)]
pub struct Borrowed {
    itab: ItabRef,
    data: *mut (),
}

impl Borrowed {
    /// # Safety
    /// `data` points to a value of `itab`'s type, unless `itab` is one of nil.
    #[inline(always)]
    pub(crate) const unsafe fn new(itab: ItabRef, data: *mut ()) -> Self {
        Self { itab, data }
    }

    #[inline(always)]
    pub(crate) fn of(storage: &impl Storage) -> Self {
        Self { itab: storage.itab(), data: storage.data() }
    }
}

impl Storage for Borrowed {}
impl Access for Borrowed {
    #[inline(always)]
    fn itab(&self) -> ItabRef {
        self.itab
    }

    #[inline(always)]
    fn data(&self) -> *mut () {
        self.data
    }
}

/// The receiver of the methods in the itab of nil. It has no bytes, so any address but null is one.
pub struct Nothing;

impl Storage for Nothing {}
impl Access for Nothing {
    const IS_NOTHING: bool = true;

    fn itab(&self) -> ItabRef {
        ItabRef::NIL
    }

    fn data(&self) -> *mut () {
        ptr::dangling_mut()
    }
}
