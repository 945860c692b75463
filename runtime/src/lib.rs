//! Go's interfaces for stable Rust.

#![no_std]

extern crate alloc;
extern crate self as goiface;
#[cfg(feature = "std")]
extern crate std;

mod descriptor;
mod itab;
mod method_set;
mod type_id;
mod value;

pub mod errors;
pub mod fmt;
pub mod heap;
#[cfg(feature = "std")]
pub mod io;
pub mod reflect;
#[cfg(feature = "serde")]
mod serde;
pub mod sort;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use descriptor::capability::UnsupportedError;
pub use descriptor::ty::Type;
pub use descriptor::{Element, Implements};
pub use goiface_macros::{Implements, interface, methods};
pub use value::borrowed::{Mut, Ref};
pub use value::error::AssertError;
pub use value::iface::Iface;
pub use value::interface::{Any, Empty, Interface, SyncAny};
pub use value::lend::{ToMut, ToRef};
pub use value::satisfy::{Satisfies, Upcast};
pub use value::target::{Assertable, Target};

/// What most programs need: `use goiface::prelude::*;`.
pub mod prelude {
    #[doc(no_inline)]
    pub use crate::{Any, Iface, Implements, Mut, Ref, any, has, interface, methods, type_switch};
}
