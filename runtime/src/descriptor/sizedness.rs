//! Gives one error for a derive on a struct that has no size.
//!
//! The error is that of a constant, in the supertrait of a trait that the derive declares. Its impls have
//! that trait as a bound, and rustc reports nothing in an item whose bounds have an error. They cannot have
//! the constant itself, nor ask for the size: it may depend on them, as for an `Id<User>` in a `User`.

use super::probe::{Probe, Subject};

/// Has the constant been evaluated? rustc asks that where the trait is assumed, and not where it is proved.
pub trait Evaluates<const CHECK: u8> {}
impl<T: ?Sized, const CHECK: u8> Evaluates<CHECK> for T {}

impl<T> Probe<T> {
    pub const __GOIFACE_IS_SIZED: bool = true;
}

impl<S: Subject<Type: Sized>> Probe<S> {
    pub const __GOIFACE_SAMPLE_IS_SIZED: bool = true;
}
