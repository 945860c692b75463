//! Ordinary Rust that the macros must take.

#![forbid(unsafe_code)]

mod conditional;
mod embedded_wrappers;
mod fragments;
mod neighbours;
mod own_names;
mod recursion;
mod signatures;
pub mod strict;
mod surroundings;
