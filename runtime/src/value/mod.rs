//! Interface values: owned and borrowed, how they are made, and how they convert.

pub mod any;
mod borrowed;
pub mod consume;
pub mod described;
pub mod held;
mod iface;
pub mod lend;
pub mod object;
