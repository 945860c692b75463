//! What the serde support needs beyond public reflection.

use super::Value;
use crate::descriptor::Origin;
use crate::descriptor::serialization::Serialization;
use crate::descriptor::structure::Structure;
use serde::Serializer;

/// Why a value's own `Serialize` was not run.
pub(crate) enum NoImpl {
    /// It has none, so its structure may be written.
    Absent,
    Undeclared,
    Misaligned,
}

impl Value<'_> {
    pub(crate) fn serialize_by_own_impl<S: Serializer>(
        self,
        serializer: S,
    ) -> Result<Result<S::Ok, S::Error>, (NoImpl, S)> {
        assert!(!self.borrows, "only what is in an interface value is serialised");
        let lend = match self.descriptor.and_then(|descriptor| descriptor.capabilities.serialize) {
            Some(Serialization::Own(_)) if self.misaligned => return Err((NoImpl::Misaligned, serializer)),
            Some(Serialization::Own(lend)) => lend,
            Some(Serialization::Undeclared(has_impl)) if has_impl() => {
                return Err((NoImpl::Undeclared, serializer));
            }
            _ => return Err((NoImpl::Absent, serializer)),
        };
        let (mut serializer, mut outcome) = (Some(serializer), None);
        let mut write = |value: &dyn erased_serde::Serialize| {
            outcome = serializer.take().map(|serializer| erased_serde::serialize(value, serializer));
        };
        // SAFETY: the function is that of the value's type, which is `'static`, aligned and borrowed (invariant 8).
        unsafe { lend(self.data, &mut write) };
        Ok(outcome.expect("the function calls back once"))
    }

    pub(crate) fn is_set(self) -> bool {
        matches!(self.structure(), Some(Structure::Map(map)) if map.is_set)
    }

    pub(crate) fn is_std(self) -> bool {
        self.descriptor.is_some_and(|descriptor| descriptor.origin == Origin::Std)
    }
}
