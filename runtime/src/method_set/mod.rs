//! A type's methods, told twice from one source: to the trait solver and to the run time.
//!
//! The macros describe a type as a [`Source`](source::Source). [`promotion`] answers "which method
//! is `name`?" for the compiler, and [`table`] answers it at run time from constants that the
//! same types carry.

pub mod block;
pub mod forward;
pub mod name;
pub mod path;
pub mod promotion;
pub mod signature;
pub mod source;
pub mod table;
pub mod thunk;
pub mod verdict;
