//! `Clone`, `PartialEq`, `Hash`, `Debug`, `Display` and `Serialize` behind erased pointers.

use super::Element;
use super::serialization::Serialization;
use super::ty::Type;
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};
use core::hash::{Hash, Hasher};
use core::mem::{MaybeUninit, transmute};

pub type CloneFn = unsafe fn(*const (), *mut ()) -> Outcome<()>;
pub type EqFn = unsafe fn(*const (), *const ()) -> Outcome<bool>;
pub type HashFn = unsafe fn(*const (), &mut dyn Hasher) -> Outcome<()>;
type HashSliceFn = unsafe fn(*const (), usize, &mut dyn Hasher);
pub type FormatFn = unsafe fn(*const (), &mut Formatter<'_>) -> fmt::Result;

/// Even a type that has a capability can fail: it may hold an interface value that lacks it.
pub(crate) type Outcome<T> = Result<T, UnsupportedError>;

/// Code that knows only `T: Hash` hashes with std's impl. So whatever hashes a std type through its
/// elements must make the very calls that std makes.
#[derive(Clone, Copy)]
pub struct Hashing {
    pub(crate) one: HashFn,
    /// The type's own `hash_slice`, which need not act as a loop does.
    slice: Option<HashSliceFn>,
}

impl Hashing {
    pub(crate) const fn by(one: HashFn) -> Self {
        Self { one, slice: None }
    }
}

#[derive(Clone, Copy)]
pub struct Capabilities {
    pub clone: Option<CloneFn>,
    pub eq: Option<EqFn>,
    pub hash: Option<Hashing>,
    pub debug: Option<FormatFn>,
    pub display: Option<FormatFn>,
    /// It may be that of the type with `'static` for its lifetimes.
    pub serialize: Option<Serialization>,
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
        by_address: false,
    };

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
        merged!(clone eq hash debug display serialize)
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
        self
    }

    pub(crate) const fn composite<T: Composite>() -> Self {
        Self {
            // SAFETY: the callers of a `CloneFn` pass a `T` and room for another (invariant 1).
            clone: Some(|from, to| unsafe {
                (*from.cast::<T>()).try_clone().map(|new| to.cast::<T>().write(new))
            }),
            // SAFETY: the callers of an `EqFn` pass two `T`s (invariant 1).
            eq: Some(|left, right| unsafe { T::try_eq(&*left.cast(), &*right.cast()) }),
            // SAFETY: the callers of a `HashFn` pass a `T` (invariant 1).
            hash: Some(Hashing::by(|value, state| unsafe { T::try_hash(&*value.cast(), state) })),
            ..Self::NONE
        }
    }
}

/// A type that clones, compares and hashes by rules of its own, mostly through its elements.
pub(crate) trait Composite: Sized {
    fn try_clone(&self) -> Outcome<Self>;
    fn try_eq(&self, other: &Self) -> Outcome<bool>;
    fn try_hash(&self, state: &mut dyn Hasher) -> Outcome<()>;
}

pub const fn clone_fn<T: Clone>() -> CloneFn {
    |from, to| {
        // SAFETY: the callers of a `CloneFn` pass a `T` and room for another (invariant 1).
        unsafe { to.cast::<T>().write(T::clone(&*from.cast())) };
        Ok(())
    }
}

pub const fn eq_fn<T: PartialEq>() -> EqFn {
    // SAFETY: the callers of an `EqFn` pass two `T`s (invariant 1).
    |left, right| Ok(unsafe { *left.cast::<T>() == *right.cast::<T>() })
}

pub const fn hash_fn<T: Hash>() -> Hashing {
    Hashing {
        one: |value, mut state| {
            // SAFETY: the callers of a `HashFn` pass a `T` (invariant 1).
            T::hash(unsafe { &*value.cast() }, &mut state);
            Ok(())
        },
        slice: Some(|first, len, mut state| {
            // SAFETY: `hash_elements` passes the parts of a `&[T]`.
            T::hash_slice(unsafe { core::slice::from_raw_parts(first.cast(), len) }, &mut state);
        }),
    }
}

pub const fn debug_fn<T: Debug>() -> FormatFn {
    format_fn(<T as Debug>::fmt)
}

pub const fn display_fn<T: Display>() -> FormatFn {
    format_fn(<T as Display>::fmt)
}

const fn format_fn<T>(format: fn(&T, &mut Formatter<'_>) -> fmt::Result) -> FormatFn {
    // SAFETY: a reference to a sized type is passed as a thin pointer is.
    unsafe { transmute(format) }
}

pub(crate) fn clone_element<T: Element>(value: &T) -> Outcome<T> {
    let clone = T::DESCRIPTOR.capabilities.clone.ok_or(Operation::Clone.unsupported(Type(T::DESCRIPTOR)))?;
    let mut new = MaybeUninit::<T>::uninit();
    // SAFETY: the function is `T`'s (invariant 1), and has filled `new` when it succeeds.
    unsafe { clone((&raw const *value).cast(), new.as_mut_ptr().cast()).map(|()| new.assume_init()) }
}

pub(crate) fn eq_elements<T: Element>(left: &T, right: &T) -> Outcome<bool> {
    let eq = T::DESCRIPTOR.capabilities.eq.ok_or(Operation::Compare.unsupported(Type(T::DESCRIPTOR)))?;
    // SAFETY: the function is `T`'s (invariant 1).
    unsafe { eq((&raw const *left).cast(), (&raw const *right).cast()) }
}

pub(crate) fn hash_element<T: Element>(value: &T, state: &mut dyn Hasher) -> Outcome<()> {
    let hash = T::DESCRIPTOR.capabilities.hash.ok_or(Operation::Hash.unsupported(Type(T::DESCRIPTOR)))?;
    // SAFETY: the function is `T`'s (invariant 1).
    unsafe { (hash.one)((&raw const *value).cast(), state) }
}

/// As `Hash::hash_slice`.
pub(crate) fn hash_elements<T: Element>(values: &[T], state: &mut dyn Hasher) -> Outcome<()> {
    let Some(hash_slice) = T::DESCRIPTOR.capabilities.hash.and_then(|hash| hash.slice) else {
        return values.iter().try_for_each(|value| hash_element(value, state));
    };
    // SAFETY: the function is `T`'s (invariant 1).
    unsafe { hash_slice(values.as_ptr().cast(), values.len(), state) };
    Ok(())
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
