//! A type's methods, told twice from one source: to the trait solver and to the run time.
//!
//! The macros describe a type as a [`Source`](source::Source). From it the solver learns *whether* a
//! method fits, through [`search`], [`promotion`] and [`verdict`]. *Which code* it is comes from a
//! [`table`], by one function that runs at compile time and at run time.

pub mod borrow;
pub mod by_value;
pub mod entry;
pub mod flag;
pub mod forward;
pub mod forward_generic;
pub mod hiding;
pub mod lacking;
pub mod name;
pub mod owner;
pub mod path;
pub mod promotion;
pub mod receiver;
pub mod search;
pub mod source;
pub mod table;
pub mod verdict;
