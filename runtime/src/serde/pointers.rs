//! A pointer is written and read as an `Option` of its target, as Go's is in JSON.

use super::ser::too_deep;
use crate::descriptor::cell_pointers::Shares;
use crate::descriptor::name::ShortName;
use crate::pointer::visit::{self, Purpose};
use core::any::type_name;
use serde::ser::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

fn serialize<P: Shares<Target: Serialize>, S: Serializer>(pointer: &P, to: S) -> Result<S::Ok, S::Error> {
    let written = visit::once(pointer.address(), Purpose::Serialize, || match pointer.read() {
        Some(Ok(target)) => to.serialize_some(&*target),
        Some(Err(busy)) => {
            Err(Error::custom(format_args!("cannot serialise a {} {busy}", ShortName(type_name::<P>()))))
        }
        None => to.serialize_none(),
    });
    written.unwrap_or_else(|_| Err(too_deep()))
}

macro_rules! as_option {
    ($pointer:ident) => {
        /// As an `Option` of the target. A cycle is an error, and so is a chain of more than 128 pointers.
        impl<T: Serialize> Serialize for crate::$pointer<T> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serialize(self, serializer)
            }
        }

        /// From an `Option` of the target. Each pointer gets a value of its own.
        impl<'de, T: Deserialize<'de>> Deserialize<'de> for crate::$pointer<T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Ok(Option::deserialize(deserializer)?.map_or_else(Self::nil, Self::new))
            }
        }
    };
}
as_option!(Ptr);
#[cfg(feature = "std")]
as_option!(SyncPtr);
