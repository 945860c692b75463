//! `Clone`, `Default`, `PartialEq`, `Hash`, `Debug`, `Display` and `Serialize` behind erased pointers.

use super::ty::Type;
use super::vtable::Vtable;
use super::{CloneFn, DefaultFn, Element, EqFn, HashFn, HashSliceFn};
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};
use core::hash::Hasher;

/// Without the feature `serde` it has no value, and takes no room.
#[derive(Clone, Copy)]
pub enum Serialization {
    /// Lends the value to a callback.
    #[cfg(feature = "serde")]
    Own(super::SerializeFn),
    /// A generic type that does not declare it. The function tells whether it has an impl all the same.
    #[cfg(feature = "serde")]
    Undeclared(fn() -> bool),
    /// It is a lock or a `Weak`, or a std type that holds one. Those take any content, so only the place
    /// of an `any!` can know their impl.
    #[cfg(feature = "serde")]
    Hidden,
}

/// Even a type that has a capability can fail: it may hold an interface value that lacks it.
pub(crate) type Outcome<T> = Result<T, UnsupportedError>;

/// Code that knows only `T: Hash` hashes with std's impl. So whatever hashes a std type through its
/// elements must make the very calls that std makes.
#[derive(Clone, Copy)]
pub struct Hashing {
    pub(crate) one: HashFn,
    /// The type's own `hash_slice`, which need not act as a loop does.
    pub(super) slice: Option<HashSliceFn>,
}

#[derive(Clone, Copy)]
pub struct Capabilities {
    pub clone: Option<CloneFn>,
    pub eq: Option<EqFn>,
    pub hash: Option<Hashing>,
    pub debug: Option<Vtable>,
    pub display: Option<Vtable>,
    /// It may be that of the type with `'static` for its lifetimes.
    pub serialize: Option<Serialization>,
    /// As may this. It is run only to make a `'static` value.
    pub default: Option<DefaultFn>,
    /// `eq` and `hash` take the address of an `Rc` or an `Arc`, where std's impls take its content.
    pub by_address: bool,
}

impl Capabilities {
    pub const NONE: Self = Self {
        clone: None,
        eq: None,
        hash: None,
        debug: None,
        display: None,
        serialize: None,
        default: None,
        by_address: false,
    };

    /// Those of a std type whose content has no descriptor.
    pub(crate) const HIDING: Self = Self {
        #[cfg(feature = "serde")]
        serialize: Some(Serialization::Hidden),
        ..Self::NONE
    };

    pub(crate) const fn hides_serialize(&self) -> bool {
        match self.serialize {
            #[cfg(feature = "serde")]
            Some(Serialization::Hidden) => true,
            _ => false,
        }
    }

    /// Those of a std type that holds a `T`.
    pub(crate) const fn holding<T: Element>(self) -> Self {
        if T::DESCRIPTOR.capabilities.hides_serialize() { self.or(Self::HIDING) } else { self }
    }

    /// Each capability that `self` has, and otherwise that of `other`.
    pub(crate) const fn or(self, other: Self) -> Self {
        macro_rules! merged {
            ($($field:ident)*) => {
                Self {
                    $($field: if self.$field.is_some() { self.$field } else { other.$field },)*
                    by_address: self.by_address || other.by_address,
                }
            };
        }
        merged!(clone eq hash debug display serialize default)
    }

    pub(crate) const fn or_default(mut self, default: Option<DefaultFn>) -> Self {
        if self.default.is_none() {
            self.default = default;
        }
        self
    }

    /// Adds each of `Debug` and `Display` that `T` has. `Wrapper` is a transparent one of the described type.
    pub(crate) const fn formatting_as<T: Element, Wrapper: Debug + Display>(mut self) -> Self {
        if T::DESCRIPTOR.capabilities.debug.is_some() {
            self.debug = Some(Vtable::debug::<Wrapper>());
        }
        if T::DESCRIPTOR.capabilities.display.is_some() {
            self.display = Some(Vtable::display::<Wrapper>());
        }
        self
    }

    /// Drops `clone`, `eq` and `hash` where the element type lacks them.
    pub(crate) const fn through<T: Element>(mut self) -> Self {
        let element = &T::DESCRIPTOR.capabilities;
        if element.clone.is_none() {
            self.clone = None;
        }
        if element.eq.is_none() {
            self.eq = None;
        }
        if element.hash.is_none() {
            self.hash = None;
        }
        self.by_address |= element.by_address;
        self.holding::<T>()
    }
}

/// A type that clones, compares and hashes by rules of its own, mostly through its elements.
pub(crate) trait Composite: Sized {
    fn try_clone(&self) -> Outcome<Self>;
    fn try_eq(&self, other: &Self) -> Outcome<bool>;
    fn try_hash(&self, state: &mut dyn Hasher) -> Outcome<()>;
}

/// A type whose `Default` needs that of a parameter.
pub(crate) trait MaybeDefault: Sized {
    /// The error is the part that has none.
    fn try_default() -> Result<Self, Type>;
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Operation {
    Clone,
    Compare,
    Hash,
}

impl Operation {
    pub(crate) fn unsupported(self, ty: Type) -> UnsupportedError {
        UnsupportedError { operation: self, ty }
    }
}

/// The error of [`Iface::try_eq`](crate::Iface::try_eq), [`try_hash`](crate::Iface::try_hash) and
/// [`try_clone`](crate::Iface::try_clone): the dynamic type lacks the std trait.
///
/// ```
/// use goiface::prelude::*;
///
/// #[derive(Implements)]
/// struct Bag;
///
/// let error = Iface::try_eq(&any!(Bag), &any!(Bag)).unwrap_err();
/// assert_eq!(error.to_string(), "comparing uncomparable type Bag");
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct UnsupportedError {
    operation: Operation,
    ty: Type,
}

impl UnsupportedError {
    /// The type that lacks the trait. It may be held inside the value that was asked.
    #[must_use]
    pub fn dynamic_type(&self) -> Type {
        self.ty
    }
}

impl Display for UnsupportedError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let what = match self.operation {
            Operation::Clone => "cloning unclonable",
            Operation::Compare => "comparing uncomparable",
            Operation::Hash => "hash of unhashable",
        };
        write!(f, "{what} type {}", self.ty)
    }
}

impl Debug for UnsupportedError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl Error for UnsupportedError {}
