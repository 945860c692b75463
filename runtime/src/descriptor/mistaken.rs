//! Confirms a mistake that a macro suspects from a name. It asks about a sample of the type, with a marker
//! for the argument in question and `()` for any other.

use super::probe::{Probe, Subject};
use alloc::boxed::Box;
use alloc::collections::{BTreeMap, VecDeque};
use alloc::rc::Rc;
use alloc::sync::Arc;
use alloc::vec::Vec;

/// Stands for a `dyn`, a slice or a `str`.
pub enum Sizeless {}

/// Stands for the target of a pointer that has a `#[methods]` block.
pub enum Pointee {}

/// Is the sample's type an error where it was written?
pub trait Mistaken {}

macro_rules! mistaken {
    ($($ty:ty),*) => { $(impl Mistaken for $ty {})* };
}
mistaken!(Vec<Sizeless>, VecDeque<Sizeless>, Option<Sizeless>, Result<(), Sizeless>);
mistaken!(BTreeMap<Sizeless, ()>, BTreeMap<(), Sizeless>);
#[cfg(feature = "std")]
mistaken!(std::collections::HashMap<Sizeless, ()>, std::collections::HashMap<(), Sizeless>);
mistaken!(Arc<Pointee>, Box<Pointee>, Rc<Pointee>);
impl<E> Mistaken for Result<Sizeless, E> {}

impl<S: Subject<Type: Mistaken>> Probe<S> {
    pub const __GOIFACE_SAMPLE_IS_MISTAKEN: bool = true;
}
