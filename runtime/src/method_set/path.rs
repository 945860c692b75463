//! The way from a stored value to the embedded or pointed-to value that owns a method.

use super::flag::{Bool, No, Yes};
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::sync::Arc;
use core::marker::PhantomData;

/// How does one get from a value to the owner of a method?
///
/// # Safety
/// Invariant 3: `walk` leads from a live value to a live value inside it or behind it, which may
/// be mutated through the result unless `Shared` is `Yes`.
pub unsafe trait Path {
    /// `walk` returns its argument, so a method needs no thunk.
    const IS_IDENTITY: bool;
    type Shared: Bool;

    /// # Safety
    /// `start` points to a live value of the type that the path starts at.
    unsafe fn walk(start: *mut ()) -> *mut ();
}

pub struct Root;
// SAFETY: the empty path stays where it is.
unsafe impl Path for Root {
    const IS_IDENTITY: bool = true;
    type Shared = No;

    #[inline(always)]
    unsafe fn walk(start: *mut ()) -> *mut () {
        start
    }
}

pub struct Then<First, Second>(PhantomData<(First, Second)>);
// SAFETY: both halves uphold invariant 3, and the second starts where the first ends.
unsafe impl<First: Path, Second: Path> Path for Then<First, Second> {
    const IS_IDENTITY: bool = First::IS_IDENTITY && Second::IS_IDENTITY;
    type Shared = <First::Shared as Bool>::Or<Second::Shared>;

    #[inline(always)]
    unsafe fn walk(start: *mut ()) -> *mut () {
        // SAFETY: as for the impl.
        unsafe { Second::walk(First::walk(start)) }
    }
}

/// Where does the field with this index lie?
///
/// # Safety
/// Invariant 3: `OFFSET` is that of the field whose address `prove` takes through a reference.
pub unsafe trait FieldAt<const INDEX: usize, Field> {
    const OFFSET: usize;

    /// Never called. It compiles only if the field is aligned and has this very type (invariant 9).
    fn prove(outer: &mut Self) -> *mut Field;
}

pub struct IntoField<Outer, const INDEX: usize, Field>(PhantomData<(Outer, Field)>);
// SAFETY: `FieldAt` vouches for the offset, the type and the alignment.
unsafe impl<Outer: FieldAt<INDEX, Field>, const INDEX: usize, Field> Path for IntoField<Outer, INDEX, Field> {
    const IS_IDENTITY: bool = Outer::OFFSET == 0;
    type Shared = No;

    #[inline(always)]
    unsafe fn walk(start: *mut ()) -> *mut () {
        // SAFETY: the field lies inside the value at `start`.
        unsafe { start.byte_add(Outer::OFFSET) }
    }
}

/// What does it point to? These pointers have the methods of their target.
///
/// # Safety
/// Invariant 3, for the step from the pointer to its target.
pub unsafe trait Pointer: Sized {
    type Target;
    type Shared: Bool;

    /// # Safety
    /// `pointer` points to a live `Self`.
    #[inline(always)]
    unsafe fn target(pointer: *mut ()) -> *mut () {
        // SAFETY: boxes and references to sized types are laid out as raw pointers. Reading one as
        // such keeps its permissions, whatever the permissions of `pointer`.
        unsafe { *pointer.cast::<*mut ()>() }
    }
}
// SAFETY: a box owns its target.
unsafe impl<T> Pointer for Box<T> {
    type Target = T;
    type Shared = No;
}
// SAFETY: the reference is exclusive.
unsafe impl<T> Pointer for &mut T {
    type Target = T;
    type Shared = No;
}
// SAFETY: marked as shared.
unsafe impl<T> Pointer for &T {
    type Target = T;
    type Shared = Yes;
}

macro_rules! counted_pointer {
    ($pointer:ident) => {
        // SAFETY: marked as shared, and the count keeps the target alive.
        unsafe impl<T> Pointer for $pointer<T> {
            type Target = T;
            type Shared = Yes;

            #[inline(always)]
            unsafe fn target(pointer: *mut ()) -> *mut () {
                // SAFETY: the caller passes a live `Self`.
                $pointer::as_ptr(unsafe { &*pointer.cast::<Self>() }).cast_mut().cast()
            }
        }
    };
}
counted_pointer!(Rc);
counted_pointer!(Arc);

pub struct Through<P>(PhantomData<P>);
// SAFETY: `Pointer` vouches for the step.
unsafe impl<P: Pointer> Path for Through<P> {
    const IS_IDENTITY: bool = false;
    type Shared = P::Shared;

    #[inline(always)]
    unsafe fn walk(start: *mut ()) -> *mut () {
        // SAFETY: the path starts at a `P`.
        unsafe { P::target(start) }
    }
}

/// Stays in place, but gives up the right to mutate.
pub struct Freeze;
// SAFETY: it only takes a right away.
unsafe impl Path for Freeze {
    const IS_IDENTITY: bool = true;
    type Shared = Yes;

    #[inline(always)]
    unsafe fn walk(start: *mut ()) -> *mut () {
        start
    }
}
