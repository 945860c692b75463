//! Generated code draws no lint. Clippy checks this file in CI.

#![deny(
    warnings,
    missing_docs,
    missing_debug_implementations,
    unreachable_pub,
    unused_qualifications,
    unused_results
)]
#![deny(unnameable_types, unused_lifetimes, single_use_lifetimes, trivial_casts, elided_lifetimes_in_paths)]
#![deny(clippy::pedantic, clippy::nursery, clippy::undocumented_unsafe_blocks)]

use goiface::fmt::{errorf, sprintf};
use goiface::prelude::*;

/// A base.
#[interface]
pub trait Base<T>: std::fmt::Debug {
    /// Old.
    #[deprecated = "use `fresh`"]
    fn stale(&self) -> u8;

    /// New.
    #[must_use]
    #[ensures(|text| !text.is_empty())]
    fn fresh(&self, _unused: &T) -> &'static str {
        "fresh"
    }
}

/// A type.
#[derive(Implements, Debug)]
#[implements(Base<u8>)]
pub struct Thing {
    /// A field.
    #[embed]
    #[tag(key = "value")]
    pub inner: Inner,
}

/// Another type.
#[derive(Implements, Debug)]
pub enum Inner {
    /// Old.
    #[deprecated]
    Old,
    /// New.
    New(u8),
}

#[methods(reflect)]
impl Inner {
    /// Old.
    #[deprecated = "use `fresh`"]
    #[inline]
    #[must_use]
    pub const fn stale(&self) -> u8 {
        if let Self::New(number) = self { *number } else { 0 }
    }
}

/// Takes an anonymous interface.
#[interface]
pub fn poke(value: &has! { fn stale(&self) -> u8; }) -> u8 {
    value.stale()
}

#[test]
fn attributes_survive() {
    let thing: Iface<dyn Base<u8>> = Thing { inner: Inner::New(2) }.into();
    #[expect(deprecated)]
    let old = thing.stale() + Inner::New(1).stale();
    #[expect(unused_must_use)]
    thing.fresh(&0);
    let text = type_switch!(v = any!(thing) {
        Thing if poke(v) > 1 => sprintf!("%v %d", errorf!("%s", v.fresh(&0_u8)), old),
        _ => String::new(),
    });
    assert_eq!(text, "fresh 3");
}

/// An interface whose methods are `async`.
#[interface]
pub trait Remote: Sync {
    /// Old.
    #[deprecated = "use `fetch`"]
    #[ensures(|text| !text.is_empty())]
    async fn stale(&self, _unused: &str) -> &str;

    /// New.
    #[requires(!key.is_empty())]
    async fn fetch(&self, key: &str, _unused: &u8) -> usize {
        std::future::ready(key.len()).await
    }
}

#[interface]
impl Remote for u8 {
    async fn stale(&self, _unused: &str) -> &str {
        std::future::ready("byte").await
    }
}

/// A type whose methods are `async`.
#[derive(Implements, Debug)]
pub struct Server(#[embed] pub Iface<dyn Remote>);

#[methods(async)]
impl Server {
    /// It forwards.
    pub async fn fetch(&self, key: &str, unused: &u8) -> usize;
}

/// What it allows covers its `has!`.
#[interface]
#[allow(non_snake_case)]
pub fn shout(value: &has! { fn Loud(&self) -> u8; }) -> u8 {
    value.Loud()
}

/// An expectation holds for a method with a body.
#[interface]
pub trait Shouts {
    /// Optional.
    #[expect(non_snake_case)]
    fn Loud(&self) -> u8 {
        1
    }
}

/// One that names itself.
#[deprecated]
#[derive(Implements, Debug)]
#[allow(clippy::use_self)]
pub struct Tree(pub Vec<Tree>);
