//! Runs the code in the README and the docs as doctests.

#![cfg(doctest)]

#[doc = include_str!("../../../../README.md")]
struct Readme;

#[doc = include_str!("../../../../docs/manual.md")]
struct Manual;

#[doc = include_str!("../../../../docs/adopting.md")]
struct Adopting;

#[doc = include_str!("../../../../docs/go.md")]
struct Go;
