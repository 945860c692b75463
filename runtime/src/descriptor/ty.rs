//! The public handle to a descriptor.

use super::name::ShortName;
use super::{Descriptor, Element};
use core::any::TypeId;
use core::fmt::{self, Debug, Display, Formatter};
use core::hash::{Hash, Hasher};

/// A type at run time: Go's `reflect.Type`.
///
/// It displays as its name without module paths, or with them under `{:#}`.
///
/// ```
/// use goiface::{Type, prelude::*};
///
/// let ty = any!(vec![String::new()]).dynamic_type().unwrap();
/// assert_eq!(ty, Type::of::<Vec<String>>());
/// assert_eq!(ty.to_string(), "Vec<String>");
/// ```
#[derive(Clone, Copy)]
pub struct Type(pub(crate) &'static Descriptor);

impl Type {
    /// The type `T`.
    #[doc(alias = "TypeFor")]
    #[must_use]
    pub const fn of<T: Element + 'static>() -> Self {
        Self(T::DESCRIPTOR)
    }

    /// The identity of the type.
    #[must_use]
    pub fn id(self) -> TypeId {
        (self.0.id)()
    }

    pub(crate) fn short_name(self) -> ShortName {
        ShortName((self.0.name)())
    }
}

impl PartialEq for Type {
    fn eq(&self, other: &Self) -> bool {
        self.0.same_type(other.0)
    }
}

impl Eq for Type {}

impl Hash for Type {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id().hash(state);
    }
}

impl Display for Type {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if f.alternate() { f.pad((self.0.name)()) } else { Display::fmt(&self.short_name(), f) }
    }
}

impl Debug for Type {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.short_name(), f)
    }
}
