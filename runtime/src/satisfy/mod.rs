//! The compile-time rules for what may enter an interface value.

#![forbid(unsafe_code)]

pub mod closed;
pub mod itabs;
pub mod threads;
pub mod way;

use crate::descriptor::Implements;
use crate::interface::handle::Interface;
use crate::itab::declaration::{NotEmpty, Structural, Super, Upcasting};
use itabs::{AsPointer, AsValue, HasItab, ItabFor, ValueItab};
use threads::KeptBy;

/// A type whose values can enter an [`Iface<I>`](crate::Iface): it is [`Implements`], it implements
/// the trait, and it has the `Send` and `Sync` of `I`.
///
/// For one known interface, `T: Shape + Implements` says the same. This bound is for code that is
/// generic over the interface.
///
/// ```
/// use goiface::{Empty, Interface, Satisfies, prelude::*};
///
/// fn store_all<I: ?Sized + Interface>(values: Vec<impl Satisfies<I>>) -> Vec<Iface<I>> {
///     values.into_iter().map(Iface::from).collect()
/// }
///
/// assert_eq!(store_all::<dyn Empty>(vec![1, 2]), [1, 2]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `{I}`",
    label = "no methods of it are known",
    note = "put `#[derive(Implements)]` on the type, and `#[methods]` on its `impl` block",
    note = "a generic type needs a `#[methods]` block, even an empty one, and one for each part, whose \
            bounds hold",
    note = "a closed interface takes only the types that it lists, and that the one it embeds lists",
    note = "store a pointer with `Iface::new`, and a type with a hand-written impl with `Iface::opaque`"
)]
pub trait Satisfies<I: ?Sized>: Implements + HasItab<I, AsValue> {}
impl<T: Implements + HasItab<I, AsValue>, I: ?Sized> Satisfies<I> for T {}

/// Infers whether `Iface::new` got a value or a pointer. The pointer's own checks come second, so
/// that their errors are the ones reported.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `{I}`",
    label = "no methods of it are known",
    note = "put `#[derive(Implements)]` on the type, and `#[methods]` on its `impl` block",
    note = "a generic type needs a `#[methods]` block, even an empty one, and one for each part, whose \
            bounds hold",
    note = "a closed interface takes only the types that it lists, and that the one it embeds lists",
    note = "store a type with a hand-written impl with `Iface::opaque`, and change interfaces with `upcast`"
)]
pub trait Storable<I: ?Sized, How> {}
impl<T: Satisfies<I>, I: ?Sized> Storable<I, AsValue> for T {}

/// The second half of `Iface::new`'s bounds, on `How` so that it waits for `Storable`.
pub trait Stores<T, I: ?Sized> {
    const ITAB: ItabFor<T, I>;
}
impl<T: HasItab<I, Self>, I: ?Sized, Way> Stores<T, I> for AsPointer<Way> {
    const ITAB: ItabFor<T, I> = T::ITAB;
}
impl<T: Satisfies<I>, I: ?Sized + Interface> Stores<T, I> for AsValue {
    const ITAB: ItabFor<T, I> = ValueItab::<T, I>::ITAB;
}

/// Calls `$then!(pointer type)` for each pointer to `T` that has `T`'s methods.
macro_rules! for_each_pointer {
    ($then:ident) => {
        $then!(alloc::boxed::Box<T>);
        $then!(alloc::rc::Rc<T>);
        $then!(alloc::sync::Arc<T>);
        $then!(&T);
        $then!(&mut T);
    };
}
pub(crate) use for_each_pointer;

macro_rules! storable {
    ($pointer:ty) => {
        #[diagnostic::do_not_recommend]
        impl<T: Implements, I: ?Sized + Interface<Base: NotEmpty>, Way> Storable<I, AsPointer<Way>>
            for $pointer
        {
        }
    };
}
for_each_pointer!(storable);

/// An interface that declares every method of `J` and has its `Send` and `Sync`, so that
/// [`upcast`](crate::Iface::upcast) cannot fail.
///
/// ```
/// use goiface::{Upcast, fmt::Stringer, prelude::*};
///
/// fn text<I: ?Sized + Upcast<dyn Stringer>>(value: Iface<I>) -> String {
///     value.upcast::<dyn Stringer>().string()
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be upcast to `{J}`",
    note = "an upcast gains no method and no bound: use `assert` to ask for more"
)]
pub trait Upcast<J: ?Sized>: Interface + CheckedUpcast<J> {}
impl<I: ?Sized + Interface + CheckedUpcast<J>, J: ?Sized> Upcast<J> for I {}

/// Does it declare all that `J` does? It seals `Upcast`.
pub trait CheckedUpcast<J: ?Sized> {}
impl<I: ?Sized + Interface, J: ?Sized + Interface<Threads: KeptBy<I>>> CheckedUpcast<J> for I where
    Super<J::Base>: Structural<I, Upcasting<I::Base>>
{
}
