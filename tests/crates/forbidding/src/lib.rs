//! Each macro compiles where lints are forbidden, which any `allow` would collide with. CI runs clippy here.

#![forbid(warnings, deprecated, nonstandard_style, unused, rust_2018_idioms, future_incompatible)]
#![forbid(missing_docs, missing_debug_implementations, missing_copy_implementations, unsafe_code)]
#![forbid(let_underscore_drop, private_bounds, private_interfaces, mismatched_lifetime_syntaxes)]
#![forbid(single_use_lifetimes, trivial_casts, trivial_numeric_casts, unnameable_types, unreachable_pub)]
#![forbid(unused_import_braces, unused_lifetimes, unused_qualifications, unused_results, redundant_lifetimes)]
#![forbid(
    clippy::all,
    clippy::pedantic,
    clippy::nursery,
    clippy::undocumented_unsafe_blocks,
    clippy::pub_use
)]
#![forbid(clippy::allow_attributes, clippy::missing_inline_in_public_items, clippy::multiple_inherent_impl)]

use goiface::errors::AnyError;
use goiface::fmt::{errorf, fprintf, sprintf, sprintln};
use goiface::prelude::*;
use std::borrow::Cow;
use std::fmt::Debug;

/// A generic interface with a contract, an optional method and a deprecated one.
#[interface]
pub trait Base<T>: Debug + Send
where
    T: Clone + Sync,
{
    /// Optional.
    #[inline]
    #[must_use]
    #[ensures(|text| !text.is_empty())]
    fn fresh(&self, _unused: &T) -> &'static str {
        "fresh"
    }

    /// It borrows.
    fn name(&self, prefix: &str) -> Cow<'_, str>;

    /// Deprecated.
    #[deprecated = "use `fresh`"]
    #[requires(by > 0)]
    fn stale(&mut self, by: u8, unchecked: u8) -> u8;
}

/// One with other receivers, and `async` methods.
#[interface]
pub trait Remote: Sync {
    /// It takes a box.
    fn close(self: Box<Self>, why: &str) -> usize;

    /// With a body and a contract.
    #[inline]
    #[requires(!key.is_empty())]
    async fn fetch(&self, key: &str, _unused: &u8) -> &str {
        std::future::ready(if key.is_empty() { "none" } else { "some" }).await
    }

    /// It takes the value.
    fn finish(self, how: u8) -> u8;
}

#[interface]
impl Remote for u8 {
    #[inline]
    fn close(self: Box<Self>, why: &str) -> usize {
        why.len() + usize::from(*self)
    }

    #[inline]
    async fn fetch(&self, _key: &str, _unused: &u8) -> &str {
        std::future::ready("byte").await
    }

    #[inline]
    fn finish(self, how: u8) -> u8 {
        self + how
    }
}

/// A closed one.
#[interface(types(Inner, Outer))]
pub trait Known: Base<u8> {}

/// A generic closed one.
#[interface(types(Option<T>, [T; N]))]
pub trait Several<T: goiface::Element + Unpin, const N: usize>: Unpin {}

/// One that is deprecated as a whole.
#[deprecated]
#[interface]
pub trait Retired: Base<u8> {
    /// Later.
    async fn wait(&self);

    /// It names its own interface.
    fn next(&self) -> Iface<dyn Retired>;

    /// It never returns.
    #[requires(code > 0)]
    fn exit(&self, code: u8) -> !;
}

/// An enum.
#[derive(Implements, Debug, Clone, Copy)]
pub enum Inner {
    /// New.
    New(u8),
    /// Old.
    #[deprecated]
    Old(u8),
}

#[methods(reflect)]
impl Inner {
    /// It borrows.
    #[inline]
    #[must_use]
    pub fn name(&self, prefix: &str) -> Cow<'_, str> {
        format!("{prefix}{self:?}").into()
    }

    /// Deprecated.
    #[deprecated]
    #[inline]
    pub const fn stale(&mut self, by: u8, unchecked: u8) -> u8 {
        *self = Self::New(by);
        unchecked
    }
}

/// A struct that embeds.
#[derive(Implements, Debug, Clone, Copy)]
#[implements(Base<u8>, parts(more), traits(Debug))]
pub struct Outer {
    /// Embedded.
    #[embed]
    #[tag(key = "value")]
    pub inner: Inner,
}

#[methods(part = more)]
impl Outer {
    /// It forwards.
    #[must_use]
    pub fn name(&self, prefix: &str) -> Cow<'_, str>;

    /// So does this one.
    #[deprecated]
    pub fn stale(&mut self, by: u8, unchecked: u8) -> u8;
}

/// A deprecated type.
#[deprecated]
#[derive(Implements, Debug, Clone, Copy)]
pub struct Former(pub u8, #[embed] pub Inner);

/// A type that borrows.
#[derive(Implements, Debug)]
pub struct Word<'a>(pub &'a str);

#[methods]
impl<'a> Word<'a> {
    /// Its text.
    #[inline]
    #[must_use]
    pub const fn text(&self) -> &'a str {
        self.0
    }
}

/// A generic type with `async` methods.
#[derive(Implements, Debug)]
#[implements(std(Debug), parts(remote))]
pub struct Server<T> {
    /// Deprecated.
    #[deprecated]
    pub legacy: T,
    /// Embedded.
    #[embed]
    pub remote: Iface<dyn Remote>,
}

#[methods]
impl<T> Server<T> {}

#[methods(async, part = remote)]
impl<T: Sync> Server<T> {
    /// It forwards.
    pub async fn fetch(&self, key: &str, unused: &u8) -> &str;
}

/// It takes an anonymous interface.
#[interface]
#[inline]
pub fn name_of(value: &has! { fn name(&self, prefix: &str) -> Cow<'_, str>; }) -> String {
    value.name("").into_owned()
}

/// It uses each macro that is an expression.
#[inline]
#[must_use]
pub fn describe(value: Any) -> AnyError {
    let mut out = goiface::io::Buffer::default();
    let text = type_switch!(mut v = value {
        Outer if out.bytes().is_empty() => name_of(&v),
        u8 => { v += 1; sprintf!("%d", v) }
        has! { fn name(&self, prefix: &str) -> Cow<'_, str>; } => sprintln!(v.name("a"), any!(1..2)),
        _ => String::new(),
    });
    let written = fprintf!(out, "%s", text).is_ok();
    errorf!("%s %v: %w", text, written, errorf!("inner"))
}

#[test]
fn the_macros_work_here() {
    assert_eq!(describe(any!(1_u8)).to_string(), "2 true: inner");
    assert_eq!(describe(any!(Outer { inner: Inner::New(1) })).to_string(), "New(1) true: inner");
}

macro_rules! text {
    () => {
        &str
    };
}

/// Its results borrow through a macro.
#[interface]
pub trait Spoken: Sync {
    /// Plain.
    fn word(&self, after: &u8) -> text!();

    /// It consumes.
    #[ensures(|last| !last.is_empty())]
    fn last(self, of: &str) -> text!();

    /// With a future.
    async fn line(&self, after: &u8) -> Option<text!()> {
        Some(self.word(after))
    }
}
