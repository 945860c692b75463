//! The rules of interfaces, method sets and interface values.

#![forbid(unsafe_code)]

#[macro_use]
#[path = "../support/asking.rs"]
mod asking;
#[path = "../support/executor.rs"]
#[allow(dead_code)]
mod executor;

mod anonymous;
mod assertions;
mod auto_traits;
mod closed;
mod closed_embedding;
mod comparing;
mod consuming;
mod contracts;
mod copied;
mod counted;
mod crates;
mod embedding;
mod equality_laws;
mod generic_forwards;
mod generics;
mod optional;
mod ordinary_traits;
mod pointer_borrows;
mod pointers;
mod provided;
mod receivers;
mod switch;
mod values;

use asking::panic_of;
