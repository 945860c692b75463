//! What the macros find out about each argument where they are expanded.

use super::Stringer;
use crate::Element;
use crate::descriptor::probe::{Findings, Sniff};
use crate::error::Error;
use crate::reflect::printing::TextMethod;
use crate::reflect::{Value, ValueMut};
use alloc::string::String;
use alloc::{boxed::Box, rc::Rc, sync::Arc};
use core::ops::Deref;

/// What does a printing macro know of this argument?
pub trait Operand {
    fn value(&self) -> Value<'_>;

    /// The text from an impl that only the compiler knows of: a hand-written one, or a bound.
    fn text(&self, method: TextMethod) -> Option<String>;

    /// Whether `text` gives one.
    fn knows(&self, _: TextMethod) -> bool {
        false
    }

    fn knows_a_text(&self) -> bool {
        self.knows(TextMethod::Error) || self.knows(TextMethod::String)
    }

    /// What the operand holds, if it is a `reflect::Value` or `ValueMut`.
    fn reflected(&self) -> Option<Value<'_>> {
        None
    }
}

impl Operand for Value<'_> {
    fn value(&self) -> Value<'_> {
        *self
    }

    fn text(&self, _: TextMethod) -> Option<String> {
        None
    }
}

type TextFn<T> = Option<fn(&T) -> String>;
type ReflectedFn<T> = Option<fn(&T) -> Value<'_>>;

pub struct Sniffed<'a, T: ?Sized> {
    pub value: Value<'a>,
    pub target: &'a T,
    pub error: TextFn<T>,
    pub string: TextFn<T>,
    pub reflected: ReflectedFn<T>,
}

impl<T: ?Sized> Operand for Sniffed<'_, T> {
    #[inline]
    fn value(&self) -> Value<'_> {
        self.value
    }

    fn text(&self, method: TextMethod) -> Option<String> {
        if method == TextMethod::Error { self.error } else { self.string }.map(|text| text(self.target))
    }

    fn knows(&self, method: TextMethod) -> bool {
        if method == TextMethod::Error { self.error } else { self.string }.is_some()
    }

    fn reflected(&self) -> Option<Value<'_>> {
        self.reflected.map(|held| held(self.target))
    }
}

/// How does reflection see a type that has a descriptor?
pub trait Viewable {
    fn view<'a>(value: &'a &'a Self) -> Value<'a>;
}

impl<T: Element> Viewable for T {
    #[inline]
    fn view<'a>(value: &'a &'a T) -> Value<'a> {
        Value::borrowing(*value)
    }
}

impl Viewable for str {
    #[inline]
    fn view<'a>(value: &'a &'a Self) -> Value<'a> {
        Value::borrowing(value)
    }
}

impl<T: Element> Viewable for [T] {
    #[inline]
    fn view<'a>(value: &'a &'a Self) -> Value<'a> {
        Value::borrowing(value)
    }
}

impl<T: ?Sized + Viewable> Sniff<T> {
    #[inline]
    pub fn __goiface_view<'a, F>(self, value: &'a &'a T, _: F) -> Value<'a> {
        T::view(value)
    }
}

/// Is it a pointer that prints as its target?
pub trait PlainPointer: Deref {}
impl<T: ?Sized> PlainPointer for &T {}
impl<T: ?Sized> PlainPointer for &mut T {}
impl<T: ?Sized> PlainPointer for Box<T> {}
impl<T: ?Sized> PlainPointer for Rc<T> {}
impl<T: ?Sized> PlainPointer for Arc<T> {}

/// A guard prints as what it guards, so that `pointer.borrow()` is Go's `*pointer`.
macro_rules! guards {
    ($($guard:ty),*) => { $(
        impl<T> PlainPointer for $guard {}

        impl<T: Element> Viewable for $guard {
            #[inline]
            fn view<'a>(value: &'a &'a Self) -> Value<'a> {
                Value::borrowing::<T>(value)
            }
        }
    )* };
}
guards!(core::cell::Ref<'_, T>, core::cell::RefMut<'_, T>);
#[cfg(feature = "std")]
guards!(crate::SyncPtrGuard<'_, T>, std::sync::MutexGuard<'_, T>);
#[cfg(feature = "std")]
guards!(std::sync::RwLockReadGuard<'_, T>, std::sync::RwLockWriteGuard<'_, T>);

impl<T: PlainPointer> Sniff<T> {
    /// Pointers do not implement interfaces, so their targets are asked.
    #[inline]
    pub fn __goiface_target(self, value: &T) -> &T::Target {
        value
    }
}

/// Views an argument by its std traits, where it has no descriptor.
pub trait OperandFallback<T: ?Sized>: Sized {
    #[inline]
    fn __goiface_view<'a, F: Findings<&'a T>>(self, value: &'a &'a T, _: F) -> Value<'a> {
        Value::foreign::<T, F>(value)
    }

    #[inline]
    fn __goiface_target(self, value: &T) -> &T {
        value
    }
}
impl<T: ?Sized> OperandFallback<T> for Sniff<T> {}

impl<T: ?Sized + Error> Sniff<T> {
    #[inline]
    pub fn __goiface_error(self) -> TextFn<T> {
        Some(T::error)
    }
}

impl<T: ?Sized + Stringer> Sniff<T> {
    #[inline]
    pub fn __goiface_string(self) -> TextFn<T> {
        Some(T::string)
    }
}

/// Which value does this view of reflection show? With one impl on `Sniff`, an argument that has an error
/// gets no second one.
pub trait Reflects {
    fn shown(&self) -> Value<'_>;
}

impl Reflects for Value<'_> {
    fn shown(&self) -> Value<'_> {
        *self
    }
}

impl Reflects for ValueMut<'_> {
    fn shown(&self) -> Value<'_> {
        self.as_value()
    }
}

impl<T: Reflects> Sniff<T> {
    #[inline]
    pub fn __goiface_reflected(self) -> ReflectedFn<T> {
        Some(T::shown)
    }
}

/// Says "it has no such method" where no impl is in sight.
pub trait TextFallback<T: ?Sized>: Sized {
    #[inline]
    fn __goiface_error(self) -> TextFn<T> {
        None
    }

    #[inline]
    fn __goiface_string(self) -> TextFn<T> {
        None
    }

    #[inline]
    fn __goiface_reflected(self) -> ReflectedFn<T> {
        None
    }
}
impl<T: ?Sized> TextFallback<T> for Sniff<T> {}
