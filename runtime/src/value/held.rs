//! The three interface values. Only through `Stored` is one made of a storage, so only there can a value and
//! its itab, its bounds or its borrow come apart (invariants 4, 5 and 6).

use crate::descriptor::capability::{Operation, Outcome};
use crate::descriptor::place::Place;
use crate::descriptor::place::unique::PlaceMut;
use crate::descriptor::ty::Type;
use crate::interface::handle::{Handle, Interface, Marker};
use crate::interface::target::{Target, ToInterface};
use crate::itab::declaration::Empty;
use crate::itab::storage::{self, Access, Borrowed, Owned, Storage};
use crate::itab::{constant, link};
use crate::method_set::flag::{No, Yes};
use crate::satisfy::Upcast;
use crate::satisfy::itabs::ItabFor;
use core::alloc::Layout;
use core::marker::PhantomData;
use core::mem::ManuallyDrop;
use core::panic::RefUnwindSafe;
use core::ptr::{self, NonNull};

/// An interface value: it owns a value of any type that satisfies the interface `I`, or is nil.
///
/// It is three words, and holds a value of up to two words without allocating. It implements the
/// trait and its supertraits, and derefs to `dyn I`. A method call on nil panics.
///
/// `==`, `Hash` and `Clone` use the dynamic type's own impls, and panic where it has none. It
/// displays as Go's `%v`.
///
/// An inherent method would hide an interface's method of the same name, so apart from assertions
/// everything here is an associated function, as on `Rc`.
///
/// ```
/// use goiface::prelude::*;
///
/// #[interface]
/// trait Shape { fn area(&self) -> f64; }
///
/// #[derive(Implements)]
/// struct Square(f64);
/// #[methods]
/// impl Square { fn area(&self) -> f64 { self.0 * self.0 } }
///
/// let shape: Iface<dyn Shape> = Square(2.0).into();
/// assert_eq!(shape.area(), 4.0);
/// ```
#[repr(transparent)]
pub struct Iface<I: ?Sized>(Owned, Marker<I>);

// These impls do not ask for `I: Interface`: rustc forgets that `dyn I` is `'static` when it checks
// whether a future is `Send`.
// SAFETY: the value is `Send` if `I` is (invariant 6).
unsafe impl<I: ?Sized + Send> Send for Iface<I> {}
// SAFETY: the value is `Sync` if `I` is (invariant 6).
unsafe impl<I: ?Sized + Sync> Sync for Iface<I> {}
impl<I: ?Sized + RefUnwindSafe> RefUnwindSafe for Iface<I> {}

/// A shared borrow of an [`Iface`], or of a plain value as an interface. Two words, and `Copy`.
///
/// The result of `r.name()` borrows `r`. That of `NamedVTable::name(r)` lives for `'a`.
///
/// ```
/// use goiface::prelude::*;
///
/// #[interface]
/// trait Named { fn name(&self) -> &str; }
///
/// #[derive(Implements)]
/// struct Cat(String);
/// #[methods]
/// impl Cat { fn name(&self) -> &str { &self.0 } }
///
/// fn name_of(named: Ref<'_, dyn Named>) -> &str { NamedVTable::name(named) }
///
/// let cat = Cat("Mo".into());
/// assert_eq!(name_of(Ref::from(&cat)), "Mo");
/// ```
#[repr(transparent)]
pub struct Ref<'a, I: ?Sized>(Borrowed, PhantomData<&'a ()>, Marker<I>);

/// A mutable borrow of an [`Iface`], or of a plain value as an interface. Two words.
///
/// ```
/// use goiface::{Empty, prelude::*};
///
/// fn double(mut value: Mut<'_, dyn Empty>) {
///     if let Ok(number) = value.assert_mut::<i32>() { *number *= 2 }
/// }
///
/// let mut number = 4;
/// double(Mut::from(&mut number));
/// assert_eq!(number, 8);
/// ```
#[repr(transparent)]
pub struct Mut<'a, I: ?Sized>(Borrowed, PhantomData<&'a mut ()>, Marker<I>);

// SAFETY: as for `&T`, and the value is `Sync` if `I` is (invariant 6).
unsafe impl<I: ?Sized + Sync> Send for Ref<'_, I> {}
// SAFETY: as for `Send`.
unsafe impl<I: ?Sized + Sync> Sync for Ref<'_, I> {}
// SAFETY: as for `&mut T`, and the value is `Send` if `I` is (invariant 6).
unsafe impl<I: ?Sized + Send> Send for Mut<'_, I> {}
// SAFETY: as for `&mut T`, and the value is `Sync` if `I` is (invariant 6).
unsafe impl<I: ?Sized + Sync> Sync for Mut<'_, I> {}

/// Where does this interface value keep its value? A trait, so that its methods hide none of an interface.
pub trait Stored: Sized {
    type Interface: ?Sized + Interface;
    type Storage: Storage;

    fn storage(&self) -> &Self::Storage;
    fn into_storage(self) -> Self::Storage;

    /// # Safety
    /// The itab is one for the interface, the value has its bounds, and may be held as `Self` holds it.
    unsafe fn from_storage(storage: Self::Storage) -> Self;
}

macro_rules! stored {
    ($($ty:ty: $storage:ty, $($marker:expr),*;)*) => { $(
        impl<I: ?Sized + Interface> Stored for $ty {
            type Interface = I;
            type Storage = $storage;

            #[inline(always)]
            fn storage(&self) -> &$storage {
                &self.0
            }

            #[inline(always)]
            fn into_storage(self) -> $storage {
                self.0
            }

            #[inline(always)]
            unsafe fn from_storage(storage: $storage) -> Self {
                Self(storage, $($marker),*)
            }
        }
    )* };
}
stored! {
    Iface<I>: Owned, PhantomData;
    Ref<'_, I>: Borrowed, PhantomData, PhantomData;
    Mut<'_, I>: Borrowed, PhantomData, PhantomData;
}

impl<I: ?Sized + Interface> Iface<I> {
    #[inline(always)]
    pub(super) fn store<T>(itab: ItabFor<T, I>, value: T) -> Self {
        let (value, layout) = (ManuallyDrop::new(value), const { Layout::new::<T>() });
        // SAFETY: the itab is `T`'s, and the value is not dropped here.
        Self(unsafe { Owned::move_in(itab.0, &raw const value as *const (), layout) }, PhantomData)
    }

    /// No value.
    ///
    /// ```
    /// assert!(goiface::Any::nil().is_nil());
    /// ```
    #[inline]
    #[must_use]
    pub const fn nil() -> Self {
        // SAFETY: the itab is nil's for `I`.
        Self(unsafe { Owned::nil(constant::nil::<I::Base>()) }, PhantomData)
    }

    /// Converts to an interface with fewer methods, related or not: Go's `var j J = x`. Nil stays nil.
    ///
    /// ```
    /// use goiface::{Empty, errors, prelude::*};
    ///
    /// let value: Any = errors::new("lost").upcast::<dyn Empty>();
    /// assert_eq!(value.to_string(), "lost");
    /// ```
    #[inline]
    #[must_use]
    pub fn upcast<J: ?Sized + Interface>(self) -> Iface<J>
    where
        I: Upcast<J>,
    {
        let itab = link::upcast::<I::Base, J::Base>(self.0.itab());
        // SAFETY: the itab is the value's for `J`, and `Upcast` checked invariant 6.
        unsafe { Iface::from_storage(self.into_storage().with_itab(itab)) }
    }

    pub(crate) fn try_from_ref(value: Ref<'_, I>) -> Outcome<Self> {
        let (itab, data) = (value.0.itab(), value.0.data());
        let Some(descriptor) = itab.descriptor() else {
            // SAFETY: an itab without a descriptor is nil's, and this one is for `I`.
            return Ok(unsafe { Self::from_storage(Owned::nil(itab)) });
        };
        let clone = descriptor.capabilities.clone.ok_or(Operation::Clone.unsupported(Type(descriptor)))?;
        // SAFETY: the function writes another value of the same type, which keeps the itab.
        unsafe { Owned::try_fill(itab, |new| clone(data, new)).map(|new| Self::from_storage(new)) }
    }

    #[inline(always)]
    pub(super) fn deref_unique(this: &mut Self) -> &mut I {
        Handle::unique(&mut this.0)
    }
}

macro_rules! borrowing {
    ($name:ident, $($mutability:ident)?) => {
        impl<'a, I: ?Sized + Interface> $name<'a, I> {
            #[inline]
            pub(crate) fn lend<T>(itab: ItabFor<T, I>, value: &'a $($mutability)? T) -> Self {
                // SAFETY: the itab is `T`'s for `I`, and the borrow is kept.
                unsafe { Self::from_storage(Borrowed::new(itab.0, NonNull::from(value).as_ptr().cast())) }
            }

            /// No value.
            #[inline]
            #[must_use]
            pub const fn nil() -> Self {
                // SAFETY: the itab is nil's for `I`.
                let storage = unsafe { Borrowed::new(constant::nil::<I::Base>(), ptr::dangling_mut()) };
                Self(storage, PhantomData, PhantomData)
            }

            /// As [`Iface::upcast`].
            #[inline]
            #[must_use]
            pub fn upcast<J: ?Sized + Interface>(self) -> $name<'a, J>
            where
                I: Upcast<J>,
            {
                let itab = link::upcast::<I::Base, J::Base>(self.0.itab());
                // SAFETY: the itab is the value's for `J`, `Upcast` checked invariant 6, and the borrow
                // moves on.
                unsafe { $name::from_storage(Borrowed::new(itab, self.0.data())) }
            }
        }

        impl<'a, I: ?Sized + Interface> From<&'a $($mutability)? Iface<I>> for $name<'a, I> {
            #[inline]
            fn from(value: &'a $($mutability)? Iface<I>) -> Self {
                Self(Borrowed::of(&value.0), PhantomData, PhantomData)
            }
        }

        impl<'a, I: ?Sized + Interface> From<&'a $($mutability)? Mut<'_, I>> for $name<'a, I> {
            #[inline]
            fn from(value: &'a $($mutability)? Mut<'_, I>) -> Self {
                Self(value.0, PhantomData, PhantomData)
            }
        }
    };
}
borrowing!(Ref,);
borrowing!(Mut, mut);

impl<'a, I: ?Sized + Interface> From<Mut<'a, I>> for Ref<'a, I> {
    #[inline]
    fn from(value: Mut<'a, I>) -> Self {
        Self(value.0, PhantomData, PhantomData)
    }
}

impl<'a, I: ?Sized + Interface> Ref<'a, I> {
    pub(crate) fn of_handle<S: Storage>(handle: &'a Handle<I, S>) -> Self {
        Self(Borrowed::of(&handle.0), PhantomData, PhantomData)
    }

    #[inline]
    pub(crate) fn into_place(this: Self) -> Option<Place<'a>> {
        // SAFETY: the value is of the itab's type, and is borrowed for `'a`.
        storage::place(&this.0).map(|place| unsafe { Place::stored(place.descriptor(), place.data()) })
    }
}

impl<'a, I: ?Sized + Interface> Mut<'a, I> {
    pub(crate) fn into_place_mut(this: Self) -> Option<PlaceMut<'a>> {
        // SAFETY: `this` gives up its exclusive borrow.
        Ref::into_place(this.into()).map(|place| unsafe { PlaceMut::new(place) })
    }

    #[inline(always)]
    pub(super) fn deref_unique(this: &mut Self) -> &mut I {
        Handle::unique(&mut this.0)
    }
}

macro_rules! empty_with_bounds {
    ($($ty:ty: $send:ty, $sync:ty;)*) => { $(
        // SAFETY: the associated types are those of an interface.
        unsafe impl Target for $ty {
            type Shared<'a> = Ref<'a, Self>;
            type Unique<'a> = Mut<'a, Self>;
            type Owned = Iface<Self>;
            type Kind = ToInterface;
        }
        // SAFETY: `Threads` are the bounds of the type (invariant 6), and the coercion keeps the address.
        unsafe impl Interface for $ty {
            type Base = dyn Empty;
            type Threads = ($send, $sync);

            #[inline(always)]
            fn unsize<S: Storage>(handle: *mut Handle<Self, S>) -> *mut Self {
                handle
            }
        }
    )* };
}
empty_with_bounds! {
    dyn Empty: No, No;
    dyn Empty + Send: Yes, No;
    dyn Empty + Sync: No, Yes;
    dyn Empty + Send + Sync: Yes, Yes;
}
