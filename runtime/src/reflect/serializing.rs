//! What the serde support needs beyond public reflection.

use super::{Kind, Value};
use crate::descriptor::Origin;
use crate::descriptor::capability::Serialization;
use crate::descriptor::structure::Structure;
use serde::Serializer;

/// Why a value's own `Serialize` was not run.
pub(crate) enum NoImpl {
    /// It has none, so its structure may be written.
    Absent,
    Undeclared,
    Misaligned,
    /// It is a lock or a `Weak`.
    Hidden,
}

impl Value<'_> {
    pub(crate) fn serialize_by_own_impl<S: Serializer>(
        self,
        serializer: S,
    ) -> Result<Result<S::Ok, S::Error>, (NoImpl, S)> {
        let Some(place) = self.place else { return Err((NoImpl::Absent, serializer)) };
        match place.descriptor().capabilities.serialize {
            Some(Serialization::Own(_)) if place.is_misaligned() => Err((NoImpl::Misaligned, serializer)),
            Some(Serialization::Own(_)) => {
                let (mut serializer, mut written) = (Some(serializer), None);
                place.serialize(&mut |value| {
                    written = serializer.take().map(|it| erased_serde::serialize(value, it))
                });
                Ok(written.expect("what is in an interface value is `'static`"))
            }
            Some(Serialization::Undeclared(has_impl)) if has_impl() => Err((NoImpl::Undeclared, serializer)),
            Some(Serialization::Hidden) if self.kind() == Kind::Opaque => Err((NoImpl::Hidden, serializer)),
            _ => Err((NoImpl::Absent, serializer)),
        }
    }

    pub(crate) fn is_set(self) -> bool {
        matches!(self.structure(), Some(Structure::Map(map)) if map.is_set)
    }

    pub(crate) fn has_interface_keys(self) -> bool {
        self.ty().and_then(|ty| ty.key().ok()).is_some_and(|key| key.kind() == Kind::Interface)
    }

    /// serde writes an array as a tuple.
    pub(crate) fn is_array(self) -> bool {
        matches!(self.structure(), Some(Structure::Sequence(sequence)) if sequence.is_array)
    }

    pub(crate) fn is_std(self) -> bool {
        self.place.is_some_and(|place| place.descriptor().origin == Origin::Std)
    }
}
