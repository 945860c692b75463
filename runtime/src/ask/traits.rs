//! Asks a value for an ordinary trait.

use super::arms::{Asked, CaseOfKind};
use super::cast::ask;
use super::error::AssertError;
use super::route::MayBeIn;
use crate::interface::target::{Cast, Target, Wanted};
use crate::itab::header::ItabRef;
use crate::itab::storage::{Access, Owned, Storage};
use crate::itab::traits::{self, Found};
use crate::method_set::receiver::Grant;
use crate::{Iface, Interface, Mut, Ref};
use alloc::boxed::Box;
use core::any::{TypeId, type_name};
use core::borrow::Borrow;
use core::marker::PhantomData;

/// The trait of `D` as a target. It is unsized, and so no concrete type.
pub struct Impl<D: ?Sized>(PhantomData<D>, pub [()]);

// SAFETY: the associated types borrow or own the value as those of a concrete type do.
unsafe impl<D: ?Sized + 'static> Target for Impl<D> {
    type Shared<'a> = &'a D;
    type Unique<'a> = &'a mut D;
    type Owned = Box<D>;
    type Kind = ToTrait;
}

pub struct ToTrait;

// `D` is `Send` or `Sync` only where the type has proven it (invariant 13).
impl<T: ?Sized, I: ?Sized> MayBeIn<T, I> for ToTrait {}

impl<T: ?Sized, Lister: ?Sized> CaseOfKind<T, Lister> for ToTrait {
    type Case = Asked;
}

impl<D: ?Sized + 'static> Cast<Impl<D>> for ToTrait {
    const WANTED: Wanted = Wanted::Trait(TypeId::of::<D>(), type_name::<D>);
    type Found = Found;

    #[inline(always)]
    fn find(itab: ItabRef, needs: Grant) -> Option<Self::Found> {
        traits::find::<D>(itab, needs)
    }

    #[inline(always)]
    unsafe fn shared<'a>(storage: &impl Storage, found: Self::Found) -> <Impl<D> as Target>::Shared<'a> {
        // SAFETY: `found` is for this value, which the caller may borrow.
        unsafe { &*found.pointer(storage.data()) }
    }

    #[inline(always)]
    unsafe fn unique<'a>(storage: &impl Storage, found: Self::Found) -> <Impl<D> as Target>::Unique<'a> {
        // SAFETY: as in `shared`, and no pointer on the way is shared.
        unsafe { &mut *found.pointer(storage.data()) }
    }

    #[inline]
    unsafe fn owned(storage: Owned, found: Self::Found) -> Box<D> {
        let layout = storage.itab().header().descriptor.layout;
        // SAFETY: `found` is for this value, and each pointer on the way is a box.
        storage.give(|value| unsafe { found.into_box(value, layout) })
    }
}

impl<I: ?Sized + Interface> Iface<I> {
    /// Borrows the value as an ordinary trait of any crate, written `dyn Trait`.
    ///
    /// Its type must list the trait in `#[implements(traits(..))]`, unless that is `Debug` or `Display`. The
    /// search goes through `Box`, `Rc`, `Arc` and references, but not through embedding.
    ///
    /// # Errors
    /// If the value is nil, or its type does not list the trait.
    ///
    /// ```
    /// use goiface::prelude::*;
    ///
    /// #[derive(Implements)]
    /// #[implements(traits(AsRef<str>))]
    /// struct Name(String);
    /// impl AsRef<str> for Name { fn as_ref(&self) -> &str { &self.0 } }
    ///
    /// let name = any!(Name("Mo".into()));
    /// assert_eq!(Iface::as_trait::<dyn AsRef<str>>(&name).unwrap().as_ref(), "Mo");
    /// assert!(Iface::as_trait::<dyn std::fmt::Debug>(&name).is_err());
    /// ```
    #[doc(alias = "cast")]
    #[inline]
    pub fn as_trait<D: ?Sized + 'static>(this: &Self) -> Result<&D, AssertError> {
        ask::<Impl<D>, I, _, _>(this).map_err(AssertError::without_value)
    }

    /// As [`as_trait`](Self::as_trait), giving `&mut dyn Trait`.
    ///
    /// # Errors
    /// As for `as_trait`, and if the trait is behind a shared pointer.
    ///
    /// ```
    /// use goiface::prelude::*;
    ///
    /// #[derive(Implements)]
    /// #[implements(traits(Iterator<Item = u8>))]
    /// struct Ones;
    /// impl Iterator for Ones {
    ///     type Item = u8;
    ///     fn next(&mut self) -> Option<u8> { Some(1) }
    /// }
    ///
    /// let mut value = any!(Ones);
    /// assert_eq!(Iface::as_trait_mut::<dyn Iterator<Item = u8>>(&mut value).unwrap().next(), Some(1));
    /// ```
    #[inline]
    pub fn as_trait_mut<D: ?Sized + 'static>(this: &mut Self) -> Result<&mut D, AssertError> {
        ask::<Impl<D>, I, _, _>(this).map_err(AssertError::without_value)
    }

    /// As [`as_trait`](Self::as_trait), giving `Box<dyn Trait>`.
    ///
    /// # Errors
    /// As for `as_trait`, and if the trait is behind a pointer that is no `Box`. [`AssertError::into_inner`]
    /// hands the value back.
    ///
    /// ```
    /// use goiface::prelude::*;
    ///
    /// let number = Iface::into_trait::<dyn std::fmt::Display>(any!(7)).unwrap();
    /// assert_eq!(format!("{number:03}"), "007");
    /// ```
    #[inline]
    pub fn into_trait<D: ?Sized + 'static>(this: Self) -> Result<Box<D>, AssertError<Self>> {
        ask::<Impl<D>, I, _, _>(this)
    }
}

impl<'a, I: ?Sized + Interface> Ref<'a, I> {
    /// As [`Iface::as_trait`], for a `Ref` or a reference to one. The result lives for `'a`.
    ///
    /// # Errors
    /// As for `Iface::as_trait`.
    #[inline]
    pub fn as_trait<D: ?Sized + 'static>(this: impl Borrow<Self>) -> Result<&'a D, AssertError> {
        ask::<Impl<D>, I, _, Self>(*this.borrow()).map_err(AssertError::without_value)
    }
}

impl<'a, I: ?Sized + Interface> Mut<'a, I> {
    /// As [`Iface::as_trait`].
    ///
    /// # Errors
    /// As for `Iface::as_trait`.
    #[inline]
    pub fn as_trait<D: ?Sized + 'static>(this: &Self) -> Result<&D, AssertError> {
        ask::<Impl<D>, I, _, _>(this).map_err(AssertError::without_value)
    }

    /// As [`Iface::as_trait_mut`].
    ///
    /// # Errors
    /// As for `Iface::as_trait_mut`.
    #[inline]
    pub fn as_trait_mut<D: ?Sized + 'static>(this: &mut Self) -> Result<&mut D, AssertError> {
        ask::<Impl<D>, I, _, _>(this).map_err(AssertError::without_value)
    }

    /// As [`as_trait_mut`](Self::as_trait_mut), with a result that lives for `'a`.
    ///
    /// # Errors
    /// As for `Iface::as_trait_mut`. [`AssertError::into_inner`] hands the borrow back.
    #[inline]
    pub fn into_trait<D: ?Sized + 'static>(this: Self) -> Result<&'a mut D, AssertError<Self>> {
        ask::<Impl<D>, I, _, _>(this)
    }
}
