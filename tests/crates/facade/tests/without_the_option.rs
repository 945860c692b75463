//! This crate has no dependency called `goiface`.

#![no_implicit_prelude]

extern crate facade;
extern crate renamed as goiface;

use goiface::prelude::*;

#[derive(Implements)]
struct Host;

#[methods]
impl Host {
    #[cfg(test)]
    fn greet(&self) -> &str {
        "hello"
    }
}

#[::core::prelude::v1::test]
fn an_alias_at_the_root_serves() {
    ::core::assert_eq!(Iface::<dyn facade::Greeter>::new(Host).greet(), "hello");
}

#[::core::prelude::v1::test]
fn with_none_the_one_error_names_the_option() {
    ::trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
