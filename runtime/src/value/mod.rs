//! Interface values, and the assertions, upcasts and switches on them.

mod anonymous;
pub mod any;
pub mod assert;
pub mod borrowed;
mod compare;
pub mod contract;
mod element;
mod equality;
pub mod error;
pub mod handle;
pub mod iface;
pub mod interface;
pub mod lend;
pub mod satisfy;
pub mod site;
pub mod switch;
pub mod target;
