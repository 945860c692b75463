//! The modules that are built on the core: `reflect`, `errors`, `io`, `sort`, `heap` and serde.

#![forbid(unsafe_code)]

#[macro_use]
#[path = "../support/asking.rs"]
mod asking;

mod arguments;
mod assigning;
mod containers;
mod documents;
mod errors;
mod interchange;
mod interface_types;
mod io;
mod ordering;
mod pointers;
mod reflect;
mod serde;
mod serialize_impls;
mod sources;
mod wrapping;
mod zero;
