//! Descriptors of maps and sets. As in Go, a set is a map to the empty struct.

use super::capability::{Capabilities, Composite, Outcome};
use super::erased::{Keyed, clone_element, composite, eq_elements, hash_element, map};
use super::{Element, std_type};
use alloc::collections::{BTreeMap, BTreeSet};
use core::hash::Hasher;
#[cfg(feature = "std")]
use {
    super::capability::MaybeDefault,
    super::making::{default_hasher, maybe_default},
    super::ty::Type,
    core::hash::{BuildHasher, Hash},
    std::collections::{HashMap, HashSet},
};

const fn ordered<M: Keyed + Composite>() -> Capabilities {
    let all = composite::<M>().through::<M::Value>();
    // Keys are compared by the map itself.
    Capabilities { eq: all.eq, ..all.through::<M::Key>() }
}

/// The map takes two `Rc` keys of one content for equal, so their addresses must not count.
fn hash_key<K: Element>(key: &K, state: &mut dyn Hasher) -> Outcome<()> {
    if K::DESCRIPTOR.capabilities.by_address { Ok(()) } else { hash_element(key, state) }
}

#[cfg(feature = "std")]
const fn unordered<M: Keyed + Composite + MaybeDefault>() -> Capabilities {
    Capabilities { hash: None, default: maybe_default::<M>(), ..ordered::<M>() }
}

#[cfg(feature = "std")]
impl<K: Element + Eq + Hash, V: Element, S: BuildHasher + Clone> MaybeDefault for HashMap<K, V, S> {
    fn try_default() -> Result<Self, Type> {
        default_hasher().map(Self::with_hasher).ok_or(Type(Self::DESCRIPTOR))
    }
}

#[cfg(feature = "std")]
impl<K: Element + Eq + Hash, S: BuildHasher + Clone> MaybeDefault for HashSet<K, S> {
    fn try_default() -> Result<Self, Type> {
        default_hasher().map(Self::with_hasher).ok_or(Type(Self::DESCRIPTOR))
    }
}

macro_rules! keyed {
    ([$($generics:tt)*] $ty:ty, $form:ident, $capabilities:ident, $empty:expr) => {
        impl<$($generics)*> Keyed for $ty {
            type Key = K;

            fn empty(&self) -> Self {
                $empty(self)
            }

            keyed!(@$form);
        }
        impl<$($generics)*> Composite for $ty {
            fn try_clone(&self) -> Outcome<Self> {
                let mut new = self.empty();
                for (key, value) in self.entries() {
                    new.put(clone_element(key)?, clone_element(value)?);
                }
                Ok(new)
            }

            fn try_eq(&self, other: &Self) -> Outcome<bool> {
                for (key, value) in self.entries() {
                    if !other.value(key).map_or(Ok(false), |theirs| eq_elements(value, theirs))? {
                        return Ok(false);
                    }
                }
                Ok(self.len() == other.len())
            }

            fn try_hash(&self, state: &mut dyn Hasher) -> Outcome<()> {
                state.write_usize(self.len());
                self.entries().try_for_each(|(key, value)| {
                    hash_key(key, state)?;
                    hash_element(value, state)
                })
            }
        }
        std_type!([$($generics)*] $ty, $capabilities::<Self>(), map::<Self>());
    };
    (@map) => {
        type Value = V;
        const MUTABLE: bool = true;

        fn entries(&self) -> impl ExactSizeIterator<Item = (&K, &V)> {
            self.iter()
        }

        fn value(&self, key: &K) -> Option<&V> {
            self.get(key)
        }

        fn value_mut(&mut self, key: &K) -> Option<&mut V> {
            self.get_mut(key)
        }

        fn put(&mut self, key: K, value: V) {
            self.insert(key, value);
        }
    };
    (@set) => {
        type Value = ();
        const MUTABLE: bool = false;

        fn entries(&self) -> impl ExactSizeIterator<Item = (&K, &())> {
            self.iter().map(|key| (key, &()))
        }

        fn value(&self, key: &K) -> Option<&()> {
            self.contains(key).then_some(&())
        }

        fn value_mut(&mut self, _: &K) -> Option<&mut ()> {
            None
        }

        fn put(&mut self, key: K, (): ()) {
            self.insert(key);
        }
    };
}

keyed!([K: Element + Ord, V: Element] BTreeMap<K, V>, map, ordered, |_| Self::new());
keyed!([K: Element + Ord] BTreeSet<K>, set, ordered, |_| Self::new());
#[cfg(feature = "std")]
keyed!(
    [K: Element + Eq + Hash, V: Element, S: BuildHasher + Clone] HashMap<K, V, S>,
    map,
    unordered,
    |map: &Self| Self::with_capacity_and_hasher(map.len(), map.hasher().clone())
);
#[cfg(feature = "std")]
keyed!(
    [K: Element + Eq + Hash, S: BuildHasher + Clone] HashSet<K, S>,
    set,
    unordered,
    |set: &Self| Self::with_capacity_and_hasher(set.len(), set.hasher().clone())
);
