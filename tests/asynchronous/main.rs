//! `async` methods, on a bare `block_on` and on tokio. `tests/soundness` follows their futures' drops.

#![forbid(unsafe_code)]

#[macro_use]
#[path = "../support/asking.rs"]
mod asking;
#[path = "../support/executor.rs"]
mod executor;

mod bodies;
mod on_tokio;
mod printing;
mod receivers;
mod routes;
mod sending;
mod signatures;
mod stores;
