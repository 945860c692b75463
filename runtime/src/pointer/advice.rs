//! Tells a program that takes a std pointer or cell for its content what to write instead.

use crate::method_set::source::DerivesImplements;
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::sync::Arc;
use core::cell::RefCell;

/// Does the cell have the methods of its content? None does. The question hangs on `()`, since only then
/// does rustc show its message, and it names `I`, which leaves room for a hand-written impl.
#[diagnostic::on_unimplemented(
    message = "`{Cell}` does not implement `{I}`: it has none of the methods of its content",
    label = "store a `Ptr` or a `SyncPtr`",
    note = "`Ptr<T>` is an `Rc<RefCell<T>>` with the methods of `T`, and `SyncPtr<T>` such an \
            `Arc<Mutex<T>>`",
    note = "`Ptr::from` and `SyncPtr::from` share the value of a std pointer"
)]
pub trait HasMethodsOfContent<Cell, I: ?Sized> {
    type Itself;
}

/// Does the std pointer itself implement the interface? None does.
#[diagnostic::on_unimplemented(
    message = "the pointer `{Pointer}` does not implement `{I}`",
    label = "store it with `Iface::new(pointer)`, or pass its target as `&*pointer`",
    note = "an `Iface` boxes its value by itself, so `value.into()` needs no `Box::new`",
    note = "it keeps only a `'static` reference: lend a variable with `Ref::from` or `Mut::from`, or share \
            the value as a `Ptr`, and store a clone of that"
)]
pub trait PointerImplements<Pointer, I: ?Sized> {
    type Itself;
}

/// Which interface does this argument of `DerivesImplements` stand for? An embedder gives its vtable struct.
///
/// A crate that has an impl for its `&Local` must know the answer for good. So the question names the pointer,
/// and there is no blanket impl.
#[doc(hidden)]
pub trait Key<Pointer> {
    type Shown: ?Sized;
}

/// With the derive's name for the parameter, rustc lists all the impls briefly.
macro_rules! advise {
    ($question:ident: $($ty:ty),*) => { $(
        // SAFETY: the bound never holds.
        unsafe impl<T, __GoifaceInterface: ?Sized + Key<Self>> DerivesImplements<__GoifaceInterface> for $ty
        where
            (): $question<Self, __GoifaceInterface::Shown>,
        {
            type Itself = <() as $question<Self, __GoifaceInterface::Shown>>::Itself;
        }
    )* };
}
advise!(PointerImplements: Box<T>, Rc<T>, Arc<T>, &T, &mut T);

macro_rules! cells {
    ($($cell:ty),*) => { $(
        advise!(HasMethodsOfContent: $cell);
        cells!(@behind Rc<$cell>, Arc<$cell>);
    )* };
    (@behind $($ty:ty),*) => { $(
        impl<T, I: ?Sized> PointerImplements<$ty, I> for ()
        where
            (): HasMethodsOfContent<$ty, I>,
        {
            type Itself = <() as HasMethodsOfContent<$ty, I>>::Itself;
        }
    )* };
}
cells!(RefCell<T>);
#[cfg(feature = "std")]
cells!(std::sync::Mutex<T>, std::sync::RwLock<T>);
