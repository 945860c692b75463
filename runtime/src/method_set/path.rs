//! The way from a stored value to the embedded or pointed-to value that owns a method.

use super::flag::{Bool, No, Yes};
use super::owner::Owner;
use super::receiver::{Consuming, InArc, InRc, Receiver, Shared, Unique};
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::sync::Arc;
use core::fmt::Arguments;
use core::marker::PhantomData;

/// The bits of [`Path::STEPS`]. With neither, `walk` returns its argument, so a method needs no thunk.
pub(super) const MOVES: u8 = 1;
pub(super) const OPENS: u8 = 2;

/// What a call needs of the cells on its path.
#[derive(Clone, Copy)]
pub struct Access {
    pub(crate) mutates: bool,
    /// A thin reference, which is passed in one register.
    pub(crate) method: &'static &'static str,
    pub(crate) fail: Fail,
}

/// Panics where a cell cannot be opened. Generated code has its own, so that the panic names the user's file.
pub type Fail = fn(Arguments<'_>) -> !;

#[cold]
#[track_caller]
pub fn fail(why: Arguments<'_>) -> ! {
    panic!("{why}")
}

/// How does one get from a value to the owner of a method?
///
/// # Safety
/// Invariant 3: `enter` leads from a live value to a live value inside it or behind it, which may be
/// mutated unless a shared step comes after the last cell. So does `walk`, where no step opens a cell.
pub unsafe trait Path {
    const STEPS: u8;
    type Shared: Bool;
    /// The path without its last step.
    type Parent: Path;

    /// # Safety
    /// `start` points to a live value of the type that the path starts at.
    unsafe fn walk(start: *mut ()) -> *mut ();

    /// Calls `then` with the end of the path, while each cell on the way is open.
    ///
    /// # Safety
    /// As for `walk`, and the value stays borrowed meanwhile.
    #[inline(always)]
    unsafe fn enter<R>(start: *mut (), _: Access, then: impl FnOnce(*mut ()) -> R) -> R {
        // SAFETY: the caller's promise.
        then(unsafe { Self::walk(start) })
    }

    /// Takes the end of the path out of its start.
    ///
    /// # Safety
    /// The value is of the type that the path starts at.
    unsafe fn take(_: Owner) -> Owner {
        unreachable!("only the value and its box have a consuming method")
    }
}

pub struct Root;
// SAFETY: the empty path stays where it is.
unsafe impl Path for Root {
    const STEPS: u8 = 0;
    type Shared = No;
    type Parent = Self;

    #[inline(always)]
    unsafe fn take(start: Owner) -> Owner {
        start
    }

    #[inline(always)]
    unsafe fn walk(start: *mut ()) -> *mut () {
        start
    }
}

/// `Second` is one step.
pub struct Then<First, Second>(PhantomData<(First, Second)>);
// SAFETY: both halves uphold invariant 3, and the second starts where the first ends.
unsafe impl<First: Path, Second: Path> Path for Then<First, Second> {
    const STEPS: u8 = First::STEPS | Second::STEPS;
    type Shared = <First::Shared as Bool>::Or<Second::Shared>;
    type Parent = First;

    #[inline(always)]
    unsafe fn take(start: Owner) -> Owner {
        // SAFETY: as for the impl.
        unsafe { Second::take(First::take(start)) }
    }

    #[inline(always)]
    unsafe fn walk(start: *mut ()) -> *mut () {
        // SAFETY: as for the impl.
        unsafe { Second::walk(First::walk(start)) }
    }

    #[inline(always)]
    unsafe fn enter<R>(start: *mut (), access: Access, then: impl FnOnce(*mut ()) -> R) -> R {
        // Only the last cell holds what the method mutates.
        let outer = Access { mutates: access.mutates && Second::STEPS & OPENS == 0, ..access };
        // SAFETY: as for the impl.
        unsafe { First::enter(start, outer, |middle| Second::enter(middle, access, then)) }
    }
}

/// Where does the field with this index lie?
///
/// # Safety
/// Invariant 3: `OFFSET` is that of the field whose address `prove` takes through a reference.
#[doc(hidden)]
pub unsafe trait FieldAt<const INDEX: usize, Field> {
    const OFFSET: usize;

    /// Never called. It compiles only if the field is aligned and has this very type (invariant 9).
    fn prove(outer: &mut Self) -> *mut Field;
}

pub struct IntoField<Outer, const INDEX: usize, Field>(PhantomData<(Outer, Field)>);
// SAFETY: `FieldAt` vouches for the offset, the type and the alignment.
unsafe impl<Outer: FieldAt<INDEX, Field>, const INDEX: usize, Field> Path for IntoField<Outer, INDEX, Field> {
    const STEPS: u8 = if Outer::OFFSET == 0 { 0 } else { MOVES };
    type Shared = No;
    type Parent = Root;

    #[inline(always)]
    unsafe fn walk(start: *mut ()) -> *mut () {
        // SAFETY: the field lies inside the value at `start`.
        unsafe { start.byte_add(Outer::OFFSET) }
    }
}

/// A step through a shared pointer, which has the methods with the receiver `Counts`.
pub struct Sharing<Counts = ()>(PhantomData<Counts>);

/// What does it point to? These pointers have the methods of their target.
///
/// # Safety
/// Invariant 3, for the step from the pointer to its target.
pub unsafe trait Pointer: Sized {
    type Target;
    type Shared: Bool;
    /// The `Right` that the holder of the pointer has to the target.
    type Grants;
    /// What the step is to the solver: `No`, or a [`Sharing`].
    type Step;
    /// The receiver of the methods that only this pointer has.
    const COUNTS: Option<Receiver> = None;

    /// # Safety
    /// The value is a `Self`.
    unsafe fn take(_: Owner) -> Owner {
        unreachable!("only a box owns its target")
    }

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
    type Grants = Consuming;
    type Step = No;

    #[inline(always)]
    unsafe fn take(pointer: Owner) -> Owner {
        // SAFETY: the caller's promise.
        Owner::of_box(unsafe { pointer.into_value::<Self>() })
    }
}
// SAFETY: the reference is exclusive.
unsafe impl<T> Pointer for &mut T {
    type Target = T;
    type Shared = No;
    type Grants = Unique;
    type Step = No;
}
// SAFETY: marked as shared.
unsafe impl<T> Pointer for &T {
    type Target = T;
    type Shared = Yes;
    type Grants = Shared;
    type Step = Sharing;
}

macro_rules! counted_pointer {
    ($pointer:ident, $receiver:ident) => {
        // SAFETY: marked as shared, and the count keeps the target alive.
        unsafe impl<T> Pointer for $pointer<T> {
            type Target = T;
            type Shared = Yes;
            type Grants = Shared;
            type Step = Sharing<$receiver>;
            const COUNTS: Option<Receiver> = Some(Receiver::$receiver);

            #[inline(always)]
            unsafe fn target(pointer: *mut ()) -> *mut () {
                // SAFETY: the caller passes a live `Self`.
                $pointer::as_ptr(unsafe { &*pointer.cast::<Self>() }).cast_mut().cast()
            }
        }
    };
}
counted_pointer!(Rc, InRc);
counted_pointer!(Arc, InArc);

pub struct Through<P>(PhantomData<P>);
// SAFETY: `Pointer` vouches for the step.
unsafe impl<P: Pointer> Path for Through<P> {
    const STEPS: u8 = MOVES;
    type Shared = P::Shared;
    type Parent = Root;

    #[inline(always)]
    unsafe fn take(start: Owner) -> Owner {
        // SAFETY: the path starts at a `P`.
        unsafe { P::take(start) }
    }

    #[inline(always)]
    unsafe fn walk(start: *mut ()) -> *mut () {
        // SAFETY: the path starts at a `P`.
        unsafe { P::target(start) }
    }
}

/// How does this shared pointer to a cell lend its target for one call?
///
/// # Safety
/// Invariant 10: `lend` passes the address of the target, which nothing else mutates until `call` returns,
/// and which nothing else reads if the access mutates.
pub unsafe trait CellPointer {
    type Target;

    fn lend<R>(&self, access: Access, call: impl FnOnce(*mut Self::Target) -> R) -> R;
}

pub struct Open<P>(PhantomData<P>);
// SAFETY: `CellPointer` vouches for the step.
unsafe impl<P: CellPointer> Path for Open<P> {
    const STEPS: u8 = OPENS;
    type Shared = No;
    type Parent = Root;

    unsafe fn walk(_: *mut ()) -> *mut () {
        unreachable!("a path through a cell is entered")
    }

    #[inline(always)]
    unsafe fn enter<R>(start: *mut (), access: Access, then: impl FnOnce(*mut ()) -> R) -> R {
        // SAFETY: the path starts at a `P`, which is borrowed.
        unsafe { &*start.cast::<P>() }.lend(access, |target| then(target.cast()))
    }
}

/// Stays in place, but gives up the right to mutate.
pub struct Freeze;
// SAFETY: it only takes a right away.
unsafe impl Path for Freeze {
    const STEPS: u8 = 0;
    type Shared = Yes;
    type Parent = Root;

    #[inline(always)]
    unsafe fn walk(start: *mut ()) -> *mut () {
        start
    }
}

/// What does this step make of the methods behind it, which stay at their depth? See [`Pointer`].
pub trait Hop: Path {
    type Step;
    const COUNTS: Option<Receiver>;
}
impl<P: Pointer> Hop for Through<P> {
    type Step = P::Step;
    const COUNTS: Option<Receiver> = P::COUNTS;
}
impl Hop for Freeze {
    type Step = Sharing;
    const COUNTS: Option<Receiver> = None;
}
