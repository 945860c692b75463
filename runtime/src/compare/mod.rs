//! `==`, `Hash` and `Clone` of interface values, through those of the dynamic type.

#![forbid(unsafe_code)]

mod equality;

use crate::descriptor::Implements;
use crate::descriptor::capability::{Composite, Operation, Outcome};
use crate::value::held::Stored;
use crate::{Empty, Iface, Interface, Mut, Ref, ToRef, Type, UnsupportedError};
use core::hash::{Hash, Hasher};
use equality::{equal, equal_to_plain, hash};

fn compare<T: ToRef<dyn Empty>>(value: &impl Stored, other: &T) -> Outcome<bool> {
    let (value, other) = (value.storage(), other.to_ref().into_storage());
    if T::__GOIFACE_IS_PLAIN { equal_to_plain(value, &other) } else { equal(value, &other) }
}

#[track_caller]
fn or_panic<T>(outcome: Outcome<T>) -> T {
    match outcome {
        Ok(value) => value,
        Err(error) => panic!("runtime error: {error}"),
    }
}

impl<I: ?Sized + Interface> Iface<I> {
    /// Compares with an interface value or a plain one, as `==` does. Values of two types are unequal.
    ///
    /// A pointer to an interface value stands for that value, and a `LazyLock`, `OnceLock` or `OnceCell`
    /// for its content.
    ///
    /// # Errors
    /// If both are of one type, and that has no `PartialEq`.
    ///
    /// ```
    /// use goiface::prelude::*;
    ///
    /// assert_eq!(Iface::try_eq(&any!(7), &any!(7.0)), Ok(false));
    /// ```
    pub fn try_eq(this: &Self, other: &impl ToRef<dyn Empty>) -> Result<bool, UnsupportedError> {
        compare(this, other)
    }

    /// Hashes the dynamic type and the value, as `Hash` does.
    ///
    /// # Errors
    /// If the dynamic type has no `Hash`.
    ///
    /// ```
    /// use goiface::prelude::*;
    /// use std::{collections::HashSet, hash::DefaultHasher};
    ///
    /// assert!(Iface::try_hash(&any!(HashSet::from([1])), &mut DefaultHasher::new()).is_err());
    /// ```
    pub fn try_hash(this: &Self, state: &mut impl Hasher) -> Result<(), UnsupportedError> {
        hash(this.storage(), state)
    }

    /// Clones the value, as `Clone` does.
    ///
    /// # Errors
    /// If the dynamic type has no `Clone`.
    ///
    /// ```
    /// use goiface::prelude::*;
    ///
    /// assert_eq!(Iface::try_clone(&any!("go")).unwrap(), "go");
    /// ```
    pub fn try_clone(this: &Self) -> Result<Self, UnsupportedError> {
        Self::try_from_ref(Ref::from(this))
    }
}

impl<I: ?Sized + Interface> Clone for Iface<I> {
    /// # Panics
    /// If the dynamic type has no `Clone`. [`Iface::try_clone`] does not.
    #[track_caller]
    fn clone(&self) -> Self {
        or_panic(Self::try_clone(self))
    }
}

macro_rules! comparable {
    ($($ty:ty: |$this:ident| $clone:expr;)*) => { $(
        comparable!(@with $ty, [J: ?Sized + Interface] Iface<J>);
        comparable!(@with $ty, [J: ?Sized + Interface] Ref<'_, J>);
        comparable!(@with $ty, [J: ?Sized + Interface] Mut<'_, J>);
        comparable!(@with $ty, [T: Implements] T);

        impl<I: ?Sized + Interface> Eq for $ty {}

        impl<I: ?Sized + Interface> Hash for $ty {
            /// # Panics
            /// If the dynamic type has no `Hash`. [`Iface::try_hash`] does not.
            #[track_caller]
            fn hash<H: Hasher>(&self, state: &mut H) {
                or_panic(hash(self.storage(), state));
            }
        }

        impl<I: ?Sized + Interface> Composite for $ty {
            fn try_clone(&self) -> Outcome<Self> {
                let $this = self;
                $clone
            }

            fn try_eq(&self, other: &Self) -> Outcome<bool> {
                equal(self.storage(), other.storage())
            }

            fn try_hash(&self, state: &mut dyn Hasher) -> Outcome<()> {
                hash(self.storage(), state)
            }
        }
    )* };
    (@with $ty:ty, [$($generics:tt)*] $other:ty) => {
        impl<I: ?Sized + Interface, $($generics)*> PartialEq<$other> for $ty {
            /// # Panics
            /// If both are of one type, and that has no `PartialEq`. [`Iface::try_eq`] does not.
            #[track_caller]
            fn eq(&self, other: &$other) -> bool {
                or_panic(compare(self, other))
            }
        }
    };
}
comparable! {
    Iface<I>: |this| Iface::try_clone(this);
    Ref<'_, I>: |this| Ok(*this);
    Mut<'_, I>: |_this| Err(Operation::Clone.unsupported(Type(<Self as crate::Element>::DESCRIPTOR)));
}
