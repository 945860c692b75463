#![no_implicit_prelude]
#![allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros, clippy::upper_case_acronyms)]

macro_rules! shadow {
    ($($name:ident)*) => { $(struct $name;)* };
}
shadow!(Result Box Option Some None Ok Err Vec String Sized Send Sync Copy Iface Any Ref Mut Slot Entry PhantomData TypeId);
shadow!(T I P S H F O R Test Self_ This Path Method Yes No value this a0 arg0 result subject case SITE handle);
mod core {}
mod std {}
mod goiface {}
macro_rules! unimplemented {
    () => {};
}
macro_rules! panic {
    () => {};
}
macro_rules! cfg {
    () => {};
}

#[::goiface::interface]
trait Base: ::core::marker::Send {}

#[::goiface::interface]
trait Maker: Base {
    #[requires(true)]
    #[ensures(|_| true)]
    fn make(&self, _: T, _: &I, _: (P, S, H)) -> Result;
    fn spare(&mut self, _: O) -> Box {
        Box
    }
}

#[derive(::goiface::Implements)]
enum Inner {
    A(T, F),
    B { r: R },
}

#[derive(::goiface::Implements)]
#[implements(Maker, parts(extra))]
struct Outer(#[embed] Inner, String);

#[::goiface::methods(reflect)]
impl Inner {
    fn make(&self, _: T, _: &I, _: (P, S, H)) -> Result {
        Result
    }
}

#[::goiface::methods(part = extra)]
impl Outer {
    fn make(&self, _: T, _: &I, _: (P, S, H)) -> Result;
}

#[derive(::goiface::Implements)]
#[implements(Maker, parts(r#type))]
struct Generic<Part: ::core::marker::Send>(#[embed] Inner, Part);

#[::goiface::methods]
impl<Part: ::core::marker::Send> Generic<Part> {}

#[::goiface::methods(part = r#type)]
impl<Part: ::core::marker::Send> Generic<Part> {}

#[::core::prelude::v1::test]
fn no_name_is_taken_from_the_surroundings() {
    let outer = ::goiface::any!(Outer(Inner::B { r: R }, String));
    let text = ::goiface::type_switch!(v = &outer {
        T | nil if false => ::goiface::fmt::sprint!(),
        has! { fn make(&self, _: T, _: &I, _: (P, S, H)) -> Result; } => ::goiface::fmt::sprintf!("%T", v.make(T, &I, (P, S, H))),
        _ => ::goiface::fmt::sprint!(::goiface::fmt::errorf!("%v", 1)),
    });
    ::core::assert!(text == "Result");
}
