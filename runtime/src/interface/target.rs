//! What an assertion can ask for: a concrete type or an interface.

use crate::descriptor::interface::InterfaceInfo;
use crate::itab::header::ItabRef;
use crate::itab::storage::{Owned, Storage};
use crate::method_set::receiver::Grant;
use core::any::{TypeId, type_name};
use core::mem::transmute_copy;

/// What an assertion or an arm of [`type_switch!`](crate::type_switch) can ask for: any `'static`
/// type, or an [`Interface`](crate::Interface).
///
/// Its associated types name what each kind of assertion gives. Use [`Assertable`](crate::Assertable) as
/// the bound.
///
/// ```
/// use goiface::{Assertable, Empty, prelude::*};
///
/// fn first<T: ?Sized + Assertable<dyn Empty>>(items: &[Any]) -> Option<T::Shared<'_>> {
///     items.iter().find_map(|item| item.assert::<T>().ok())
/// }
///
/// assert_eq!(first::<i32>(&[any!("a"), any!(2)]), Some(&2));
/// ```
///
/// # Safety
/// Only goiface and `#[interface]` may implement this trait.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a sized type nor an interface",
    note = "for `dyn Name`, put `#[interface]` on the trait; for text, ask for `&str` or `String`"
)]
pub unsafe trait Target: 'static {
    /// `&'a T`, or `Ref<'a, dyn J>`.
    type Shared<'a>;
    /// `&'a mut T`, or `Mut<'a, dyn J>`.
    type Unique<'a>;
    /// `T`, or `Iface<dyn J>`.
    type Owned;

    #[doc(hidden)]
    type Kind: Cast<Self>;
}

// SAFETY: the associated types are those of a concrete type.
#[diagnostic::do_not_recommend]
unsafe impl<T: 'static> Target for T {
    type Shared<'a> = &'a T;
    type Unique<'a> = &'a mut T;
    type Owned = T;
    type Kind = ToConcrete;
}

pub enum Wanted {
    Concrete(fn() -> &'static str),
    Interface(&'static InterfaceInfo),
    Trait(TypeId, fn() -> &'static str),
}

/// How is a value found to be a `T`, and taken as one? Only this crate can name the trait.
///
/// Each unsafe method needs the result of `find` for the storage's itab and its kind, that right for `'a`,
/// and invariant 6 for `T`.
pub trait Cast<T: ?Sized + Target> {
    const WANTED: Wanted;
    type Found;

    /// `needs` is the right that the result will have.
    fn find(itab: ItabRef, needs: Grant) -> Option<Self::Found>;

    /// The result of `find`, where that is known to be `Some`.
    #[inline(always)]
    fn find_again(itab: ItabRef, needs: Grant) -> Self::Found {
        Self::find(itab, needs).expect("an assertion always has the same outcome")
    }

    /// # Safety
    /// See the trait.
    unsafe fn shared<'a>(storage: &impl Storage, found: Self::Found) -> T::Shared<'a>;

    /// # Safety
    /// See the trait.
    unsafe fn unique<'a>(storage: &impl Storage, found: Self::Found) -> T::Unique<'a>;

    /// # Safety
    /// See the trait.
    unsafe fn owned(storage: Owned, found: Self::Found) -> T::Owned;
}

/// `==`, one word at a time. The first tells almost any two types apart, which makes a miss quicker.
#[inline(always)]
fn is_same(found: &TypeId, wanted: &TypeId) -> bool {
    if const { size_of::<TypeId>() != size_of::<[u64; 2]>() } {
        return found == wanted;
    }
    // SAFETY: an id of this size is a hash of 128 bits, with no padding. `tests/soundness` holds this to
    // `==`.
    let [found, wanted] = [found, wanted].map(|id| unsafe { transmute_copy::<TypeId, [u64; 2]>(id) });
    found[0] == wanted[0] && found[1] == wanted[1]
}

pub struct ToConcrete;
impl<T: 'static> Cast<T> for ToConcrete {
    const WANTED: Wanted = Wanted::Concrete(type_name::<T>);
    type Found = ItabRef;

    #[inline(always)]
    fn find(itab: ItabRef, _: Grant) -> Option<ItabRef> {
        is_same(&itab.header().id, const { &TypeId::of::<T>() }).then_some(itab)
    }

    #[inline(always)]
    fn find_again(itab: ItabRef, _: Grant) -> ItabRef {
        itab
    }

    #[inline(always)]
    unsafe fn shared<'a>(storage: &impl Storage, _: ItabRef) -> <T as Target>::Shared<'a> {
        // SAFETY: the value is a `T`, and the caller may borrow it.
        unsafe { &*storage.data_as::<T>() }
    }

    #[inline(always)]
    unsafe fn unique<'a>(storage: &impl Storage, _: ItabRef) -> <T as Target>::Unique<'a> {
        // SAFETY: the value is a `T`, and the caller may borrow it mutably.
        unsafe { &mut *storage.data_as::<T>() }
    }

    #[inline(always)]
    unsafe fn owned(storage: Owned, _: ItabRef) -> T {
        // SAFETY: the value is a `T`.
        unsafe { storage.into_value() }
    }
}

pub struct ToInterface;
