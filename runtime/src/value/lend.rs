//! Parameters that take a plain value or an interface value alike, as Go's do.

use super::held::{Iface, Mut, Ref};
use crate::interface::handle::Interface;
use crate::satisfy::{Satisfies, Upcast};

/// What can be borrowed as a [`Ref<I>`]: a value that satisfies `I`, or an interface value that can
/// be upcast to `I`.
///
/// Unlike with `&impl Shape`, the function can go on to assert.
///
/// ```
/// use goiface::{Empty, ToRef, prelude::*};
///
/// fn is_text(value: &impl ToRef<dyn Empty>) -> bool { value.to_ref().assert::<&str>().is_ok() }
///
/// assert!(is_text(&"a") && is_text(&any!("b")) && !is_text(&1));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be borrowed as the interface `{I}`",
    note = "pass an interface value, or a value whose type derives `Implements`, has the methods and is \
            `'static`"
)]
pub trait ToRef<I: ?Sized + Interface>: Sealed<I> {
    /// Borrows the value as the interface.
    fn to_ref(&self) -> Ref<'_, I>;
}

/// What can be borrowed as a [`Mut<I>`]. See [`ToRef`].
///
/// ```
/// use goiface::{Empty, ToMut, prelude::*};
///
/// fn reset(value: &mut impl ToMut<dyn Empty>) {
///     if let Ok(number) = value.to_mut().assert_into::<i32>() { *number = 0 }
/// }
///
/// let mut value = any!(5);
/// reset(&mut value);
/// assert_eq!(value, 0);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be borrowed mutably as the interface `{I}`",
    note = "pass an `Iface`, a `Mut`, or a value whose type derives `Implements`, has the methods and is \
            `'static`"
)]
pub trait ToMut<I: ?Sized + Interface>: ToRef<I> {
    /// Borrows the value mutably as the interface.
    fn to_mut(&mut self) -> Mut<'_, I>;
}

/// Is it a plain value or an interface value? It seals `ToRef`.
pub trait Sealed<I: ?Sized> {
    const __GOIFACE_IS_PLAIN: bool = false;
}
impl<T: Satisfies<I>, I: ?Sized> Sealed<I> for T {
    const __GOIFACE_IS_PLAIN: bool = true;
}
impl<J: ?Sized, I: ?Sized> Sealed<I> for Iface<J> {}
impl<J: ?Sized, I: ?Sized> Sealed<I> for Ref<'_, J> {}
impl<J: ?Sized, I: ?Sized> Sealed<I> for Mut<'_, J> {}

impl<T: Satisfies<I>, I: ?Sized + Interface> ToRef<I> for T {
    #[inline]
    fn to_ref(&self) -> Ref<'_, I> {
        Ref::from(self)
    }
}

impl<T: Satisfies<I>, I: ?Sized + Interface> ToMut<I> for T {
    #[inline]
    fn to_mut(&mut self) -> Mut<'_, I> {
        Mut::from(self)
    }
}

impl<J: ?Sized + Upcast<I>, I: ?Sized + Interface> ToRef<I> for Ref<'_, J> {
    #[inline]
    fn to_ref(&self) -> Ref<'_, I> {
        self.upcast()
    }
}

macro_rules! lend_mutable {
    ($($ty:ty),*) => { $(
        impl<J: ?Sized + Upcast<I>, I: ?Sized + Interface> ToRef<I> for $ty {
            #[inline]
            fn to_ref(&self) -> Ref<'_, I> {
                Ref::<J>::from(self).upcast()
            }
        }

        impl<J: ?Sized + Upcast<I>, I: ?Sized + Interface> ToMut<I> for $ty {
            #[inline]
            fn to_mut(&mut self) -> Mut<'_, I> {
                Mut::<J>::from(self).upcast()
            }
        }
    )* };
}
lend_mutable!(Iface<J>, Mut<'_, J>);
