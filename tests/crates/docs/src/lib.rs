//! Runs the code in the README and the manual as doctests.

#![cfg(doctest)]

#[doc = include_str!("../../../../README.md")]
struct Readme;

#[doc = include_str!("../../../../docs/manual.md")]
struct Manual;
