//! Descriptors of cells and locks.

use super::capability::{Capabilities, MaybeDefault};
use super::erased::{self, Opens};
use super::making::{default_element, maybe_default};
use super::structure::{Guard, Indirection, Structure};
use super::ty::Type;
use super::{Element, describe, std_type};
use core::cell::{Cell, OnceCell, RefCell};
use core::ops::Deref;

struct Copied<T>(T);
impl<T> Deref for Copied<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: Element> Opens for RefCell<T> {
    type Content = T;

    fn open(&self) -> Option<impl Guard> {
        self.try_borrow().ok()
    }
}

impl<T: Element + Copy> Opens for Cell<T> {
    type Content = T;

    fn open(&self) -> Option<impl Guard> {
        Some(Copied(self.get()))
    }
}

macro_rules! cell {
    ([$($generics:tt)*] $ty:ty) => {
        impl<$($generics)*> MaybeDefault for $ty {
            fn try_default() -> Result<Self, Type> {
                default_element().map(Self::new)
            }
        }
        std_type!(
            hides T,
            [$($generics)*] $ty,
            Capabilities::NONE.holding::<T>().or_default(maybe_default::<Self>()),
            erased::cell::<Self>()
        );
    };
}
cell!([T: Element] RefCell<T>);
cell!([T: Element + Copy] Cell<T>);

/// A cell that is written once can lend its content as a pointer does.
macro_rules! write_once {
    ($ty:ty, $get:expr) => {
        std_type!(
            hides T,
            [T: Element] $ty,
            Capabilities::NONE,
            Structure::Optional(Indirection {
                element: describe::<T>,
                get: erased::part::<Self, T>($get),
                get_mut: None,
                replace: None,
            })
        );
    };
}
write_once!(OnceCell<T>, OnceCell::get);
#[cfg(feature = "std")]
write_once!(std::sync::OnceLock<T>, std::sync::OnceLock::get);
#[cfg(feature = "std")]
write_once!(std::sync::LazyLock<T>, |lazy| Some(std::sync::LazyLock::force(lazy)));

// Looking inside a lock could block, or block a method that the reader goes on to call.
#[cfg(feature = "std")]
std_type!(hides T, [T] std::sync::Mutex<T>, Capabilities::HIDING, Structure::Opaque);
#[cfg(feature = "std")]
std_type!(hides T, [T] std::sync::RwLock<T>, Capabilities::HIDING, Structure::Opaque);
