//! A type's own `Serialize` is used at any depth, and never passed by.

use goiface::Element;
use goiface::prelude::*;
use serde::{Serialize, Serializer};
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

fn json(value: Any) -> Result<String, String> {
    serde_json::to_string(&value).map_err(|error| error.to_string())
}

macro_rules! redacted {
    ($([$($generics:tt)*] $ty:ty;)*) => { $(
        impl<$($generics)*> Serialize for $ty {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str("***")
            }
        }
    )* };
}

#[derive(Implements, PartialEq, Eq, PartialOrd, Ord)]
struct Password(&'static str);
#[derive(Implements)]
struct Pin<'a>(&'a str);
struct Foreign;
redacted!([] Password; [] Pin<'_>; [] Foreign;);

#[derive(Implements)]
struct NoImpl(Password);
#[derive(Implements)]
struct Miles(u8);

#[test]
fn an_impl_is_used_inside_every_container() {
    #[derive(Implements)]
    struct Twice(NoImpl);
    #[derive(Implements)]
    struct HoldsForeign(Foreign);
    let secret = || Password("hunter2");
    let alone = [
        any!(secret()),
        any!(Pin("1234")),
        any!(Foreign),
        any!(HoldsForeign(Foreign)),
        any!(Twice(NoImpl(secret()))),
        any!(Some(Box::new(Rc::new(RefCell::new(any!(secret())))))),
    ];
    alone.into_iter().for_each(|value| assert_eq!(json(value).unwrap(), r#""***""#));
    let listed = [any!(vec![secret()]), any!([Foreign]), any!((secret(),)), any!(BTreeSet::from([secret()]))];
    listed.into_iter().for_each(|value| assert_eq!(json(value).unwrap(), r#"["***"]"#));
    assert_eq!(
        json(any!(BTreeMap::from([(secret(), Err::<u8, _>(secret()))]))).unwrap(),
        r#"{"***":{"Err":"***"}}"#
    );
}

#[test]
fn structs_enums_and_std_values_are_written_as_serde_writes_them() {
    #[derive(Implements, Serialize, Clone)]
    #[serde(tag = "kind", rename_all = "snake_case")]
    enum Event {
        LoggedIn { extra: Any },
    }
    #[derive(Implements, Serialize, Clone)]
    struct Log {
        #[serde(rename = "all")]
        events: Vec<Event>,
        #[serde(skip)]
        _token: u8,
    }
    macro_rules! as_serde {
        ($($value:expr),*) => { $(assert_eq!(json(any!($value)).unwrap(), serde_json::to_string(&$value).unwrap());)* };
    }
    let log = Log { events: vec![Event::LoggedIn { extra: any!(vec![1]) }], _token: 7 };
    assert_eq!(json(any!(log.clone())).unwrap(), r#"{"all":[{"kind":"logged_in","extra":[1]}]}"#);
    as_serde!(
        (log.clone(), 1, ()),
        Ok::<_, ()>(Cell::new(1)),
        BTreeSet::<u8>::new(),
        BTreeMap::from([(1, ())])
    );
    as_serde!(
        std::time::Duration::from_secs(1),
        std::net::IpAddr::from([1; 4]),
        std::path::PathBuf::from("a"),
        1..3
    );
}

#[test]
fn a_generic_type_declares_its_impl() {
    #[derive(Implements)]
    #[implements(std(Serialize))]
    struct Secret<T: Element>(T);
    #[methods]
    impl<T: Element> Secret<T> {}
    redacted!([T: Element + Serialize] Secret<T>;);
    assert_eq!(json(any!(vec![Secret(1)])).unwrap(), r#"["***"]"#);
}

#[test]
fn an_undeclared_impl_is_an_error_that_names_the_declaration() {
    trait Unit {
        type Amount;
    }
    impl Unit for () {
        type Amount = u8;
    }
    #[derive(Implements)]
    struct Always<T>(T);
    #[derive(Implements)]
    struct IfSerialize<'a, T: Element + 'static, const N: usize>(&'a [T; N]);
    #[derive(Implements)]
    struct OwnBound<T: Unit>(T::Amount);
    #[derive(Implements)]
    struct OneInstance<T>(T);
    #[derive(Implements)]
    struct Sized<const N: usize>([u8; N]);
    #[derive(Implements, Serialize)]
    struct Pair<T>(T, T);
    macro_rules! blocks {
        ($([$($generics:tt)*] $ty:ty;)*) => { $(#[methods] impl<$($generics)*> $ty {})* };
    }
    blocks! {
        [T] Always<T>; [T: Element, const N: usize] IfSerialize<'_, T, N>; [T: Unit] OwnBound<T>;
        [T] OneInstance<T>; [const N: usize] Sized<N>; [T] Pair<T>;
    }
    redacted! {
        [T] Always<T>; [T: Element + Serialize, const N: usize] IfSerialize<'_, T, N>; [T: Unit] OwnBound<T>;
        [] OneInstance<u8>; [] Sized<1>;
    }
    let undeclared = [
        any!(Always(1)),
        any!(IfSerialize(&[1])),
        any!(IfSerialize(&[Miles(1)])),
        any!(OwnBound::<()>(1)),
        any!(vec![OneInstance(1_u8)]),
        any!(Sized([1])),
        any!(Pair(1, 2)),
    ];
    for value in undeclared {
        assert!(json(value).unwrap_err().ends_with("declare its impl with `#[implements(std(Serialize))]`"));
    }
    assert_eq!(
        json(any!((OneInstance(1_i8), Sized([2, 3]), Miles(4)))).unwrap(),
        "[1,[2,3],4]",
        "these have none"
    );
}

#[test]
fn an_impl_that_cannot_be_run_is_not_passed_by() {
    #[derive(Implements)]
    struct Code(u32);
    redacted!([] Code;);
    #[derive(Implements)]
    #[repr(C, packed)]
    struct Packed(Code);
    assert!(json(any!(Packed(Code(7)))).unwrap_err().contains("misaligned"));
    assert!(json(Any::opaque(Code(7))).unwrap_err().contains("assert it first"));
}

#[test]
fn a_cycle_through_an_impl_ends_in_an_error() {
    #[derive(Implements, Serialize)]
    struct Node {
        next: RefCell<Any>,
    }
    let node = Rc::new(Node { next: RefCell::default() });
    node.next.replace(any!(node.clone()));
    assert!(json(any!(node.clone())).unwrap_err().contains("cyclic"));
    node.next.take();
    assert_eq!(json(any!(node)).unwrap(), r#"{"next":null}"#);
}

#[test]
fn an_impl_for_static_alone_is_found_and_breaks_no_derive() {
    #[derive(Implements)]
    struct Name<'a>(&'a str);
    struct Label<'a>(#[allow(dead_code)] &'a str);
    #[derive(Implements)]
    struct Labelled<'a>(Label<'a>);
    redacted!([] Name<'static>; [] Label<'static>;);
    assert_eq!(json(any!(Name("hunter2"))).unwrap(), r#""***""#);
    assert!(json(any!(Labelled(Label("hunter2")))).is_err());
}
