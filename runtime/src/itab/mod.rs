//! Itabs: the methods of one type, laid out for one interface.
//!
//! Where the type is known, the itab is a constant. Elsewhere it is [linked](link) by name on first
//! use and kept in a [`cache`].

pub mod agreement;
pub mod auto_traits;
pub mod cache;
pub mod constant;
pub mod declaration;
pub mod embeddable;
pub mod header;
pub mod link;
pub mod members;
pub mod methods;
pub mod storage;
pub mod traits;

use core::sync::atomic;

impl cache::Cache {
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self(atomic::AtomicPtr::new(core::ptr::null_mut()))
    }
}
