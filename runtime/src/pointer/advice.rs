//! Tells a program that stores a std cell, or a pointer to one, which pointer has the methods.

use crate::method_set::source::DerivesImplements;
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

/// With the derive's name for the parameter, rustc lists all the impls briefly.
macro_rules! advise {
    ($($cell:ty),*) => { $(advise!(@each $cell, Rc<$cell>, Arc<$cell>);)* };
    (@each $($ty:ty),*) => { $(
        // SAFETY: the bound never holds.
        unsafe impl<T, __GoifaceInterface: ?Sized> DerivesImplements<__GoifaceInterface> for $ty
        where
            (): HasMethodsOfContent<Self, __GoifaceInterface>,
        {
            type Itself = <() as HasMethodsOfContent<Self, __GoifaceInterface>>::Itself;
        }
    )* };
}
advise!(RefCell<T>);
#[cfg(feature = "std")]
advise!(std::sync::Mutex<T>, std::sync::RwLock<T>);
