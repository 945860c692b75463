// Unusual spellings are what is tested.
#![allow(clippy::boxed_local, clippy::needless_arbitrary_self_type, clippy::needless_lifetimes)]

use goiface::prelude::*;
use std::borrow::Cow;
use std::collections::HashMap;
use std::hash::Hash;

/// Declares an interface and a type, and checks that they meet at compile time and at run time.
macro_rules! meets {
    ($test:ident, { $($wanted:tt)* }, { $($given:tt)* }, |$value:ident| $check:expr) => {
        #[test]
        fn $test() {
            #[interface]
            trait Wanted { $($wanted)* }
            #[derive(Implements)]
            struct Given(String);
            #[methods]
            impl Given { $($given)* }
            #[derive(Implements)]
            struct Outer(u8, #[embed] Box<Given>);

            let given = || Given("text".into());
            let found = any!(Outer(0, Box::new(given()))).assert_into::<dyn Wanted>().unwrap();
            for mut $value in [given().into(), found] {
                let $value: &mut Iface<dyn Wanted> = &mut $value;
                assert!($check);
            }
        }
    };
}

meets!(
    raw_and_unicode_names,
    {
        fn r#type(&self) -> u8;
        fn r#plain(&self) -> u8;
        fn größe_2(&self, r#in: u8) -> u8;
    },
    {
        fn r#type(&self) -> u8 {
            1
        }
        fn plain(&self) -> u8 {
            2
        }
        fn größe_2(&self, n: u8) -> u8 {
            n
        }
    },
    |v| (v.r#type(), v.plain(), v.größe_2(3)) == (1, 2, 3)
);

meets!(
    spelling_or_renaming_a_lifetime_changes_no_match,
    {
        fn find(&self, key: Option<&str>) -> Option<&str>;
        fn first<'a, 'b>(&self, x: &'a str, y: &'b str) -> &'a str;
        fn either<'s>(&'s self, other: &'s str) -> &'s str;
        fn nested(&self, items: &[&str]) -> Vec<(&str, Cow<'_, str>)>;
    },
    {
        #[allow(clippy::extra_unused_lifetimes)]
        fn find<'unused, 'k, 'me>(&'me self, key: Option<&'k str>) -> Option<&'me str> {
            self.0.strip_prefix(key?)
        }
        fn first<'b>(&'_ self, x: &'b str, _: &str) -> &'b str {
            x
        }
        fn either<'x>(&'x self, other: &'x str) -> &'x str {
            other.max(&self.0)
        }
        fn nested<'a>(&'a self, _: &[&'_ str]) -> Vec<(&'a str, Cow<'a, str>)> {
            vec![(&self.0, Cow::from(&self.0))]
        }
    },
    |v| v.find(Some(&String::from("t"))) == Some("ext")
        && v.first("a", "b") == "a"
        && v.either("z") == "z"
        && v.nested(&[])[0].1 == "text"
);

#[allow(mismatched_lifetime_syntaxes)]
mod hidden {
    use super::*;
    meets!(
        a_hidden_lifetime_is_the_receivers,
        {
            fn text(&self, suffix: &str) -> Cow<str>;
        },
        {
            fn text(&self, _: &str) -> Cow<'_, str> {
                Cow::from(&self.0)
            }
        },
        |v| v.text("") == "text"
    );
}

meets!(
    patterns_as_parameters,
    {
        fn sum(&self, n: u8, _: u8, pair: (u8, u8), deref: &u8) -> u8;
    },
    {
        fn sum(&self, mut n: u8, _: u8, (a, b): (u8, u8), &c: &u8) -> u8 {
            n += a + b + c;
            n
        }
    },
    |v| v.sum(1, 100, (2, 3), &4) == 10
);

type Text = String;
meets!(
    types_spelled_two_ways,
    {
        fn text(self: &Self, n: (u8,)) -> Text;
        fn reset(&mut self);
        fn twin(&self) -> Option<Box<Given>>;
    },
    {
        fn text(self: &Given, _: (core::primitive::u8,)) -> std::string::String {
            self.0.clone()
        }
        #[allow(clippy::unused_unit)]
        fn reset(self: &mut Self) -> () {
            self.0.clear()
        }
        fn twin(&self) -> Option<Box<Self>> {
            None
        }
    },
    |v| {
        v.reset();
        v.text((1,)).is_empty() && v.twin().is_none()
    }
);

meets!(
    closures_objects_and_interfaces_in_signatures,
    {
        fn each(&self, visit: &mut dyn FnMut(&str), pick: fn(&str) -> &str);
        fn chars(&self, skip: &usize) -> Box<dyn Iterator<Item = char> + '_>;
        fn again(&self, value: Ref<'_, dyn Wanted>) -> Result<Iface<dyn Wanted>, u8>;
        fn fail(&self, why: &str) -> !;
    },
    {
        fn each(&self, visit: &mut dyn for<'x> FnMut(&'x str), pick: for<'y> fn(&'y str) -> &'y str) {
            visit(pick(&self.0))
        }
        fn chars(&self, skip: &usize) -> Box<dyn Iterator<Item = char> + '_> {
            Box::new(self.0.chars().skip(*skip))
        }
        fn again(&self, _: Ref<dyn Wanted>) -> Result<Iface<dyn Wanted>, u8> {
            Ok(Given("again".into()).into())
        }
        fn fail(&self, why: &str) -> ! {
            panic!("{why}")
        }
    },
    |v| {
        let mut seen = String::new();
        v.each(&mut |text| seen += text, |text| &text[1..]);
        seen.extend(v.again(Ref::nil()).unwrap().chars(&3));
        seen == "extin"
            && std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| v.fail("as asked"))).is_err()
    }
);

meets!(
    ordinary_functions_stand_beside_methods,
    {
        fn len(&self) -> usize;
    },
    {
        const LIMIT: usize = 9;
        const fn len(&self) -> usize {
            self.0.len()
        }
        #[allow(dead_code)]
        fn new() -> Self {
            Self(String::new())
        }
        #[allow(dead_code)]
        fn parse<T: std::str::FromStr>(&self) -> Option<T> {
            self.0.parse().ok()
        }
        #[allow(dead_code)]
        async fn later(&self) {}
        #[allow(dead_code)]
        fn into_text(self) -> String {
            self.0
        }
        #[allow(dead_code)]
        fn boxed(self: Box<Self>) {}
        #[allow(dead_code)]
        fn forever(&'static self) {}
        #[allow(dead_code)]
        fn bytes(&self, _: impl Copy) -> impl Iterator<Item = u8> {
            self.0.bytes()
        }
        #[allow(dead_code)]
        fn bounded<'a, 'b: 'a>(&'a self, _: &'b u8)
        where
            Self: Sized,
        {
        }
        #[allow(dead_code)]
        extern "C" fn foreign(&self) {}
    },
    |v| v.len() == 4 && Given::LIMIT == 9 && v.dynamic_type().unwrap().methods().len() == 1
);

#[test]
fn bounds_and_parameters_of_every_kind() {
    #[interface]
    trait Store<'a, K: Hash + ?Sized, V = (), const N: usize = 2>: Sync
    where
        K: Eq,
        for<'x> &'x V: Copy,
        Self: Send,
    {
        fn lookup(&self, key: &K, fallback: &'a V) -> [&V; N];
    }
    #[derive(Implements)]
    struct Table<K: ?Sized, V = (), const N: usize = 2>(HashMap<Box<K>, V>)
    where
        K: Eq + Hash;
    #[methods]
    impl<K: ?Sized, V: 'static, const N: usize> Table<K, V, N>
    where
        K: Eq + Hash,
    {
        fn lookup(&self, key: &K, fallback: &'static V) -> [&V; N] {
            [self.0.get(key).unwrap_or(fallback); N]
        }
    }
    #[derive(Implements)]
    struct Tail<T: ?Sized>(u8, T);
    #[methods]
    impl<T: ?Sized> Tail<T> {}

    let table = goiface::SyncAny::new(Table::<str, u8>(HashMap::from([("a".into(), 1)])));
    assert_eq!(
        type_switch!(v = &table { dyn Store<'static, str, u8> + Send => v.lookup("a", &0).map(|n| *n), _ => [0; 2] }),
        [1, 1]
    );
    assert_eq!(any!(Tail(1, 2)).to_string(), "{1 2}");
}

#[test]
fn a_sized_type_may_have_the_name_of_an_unsized_one() {
    #[derive(Implements)]
    struct Path(u8);
    #[derive(Implements)]
    struct Route(#[embed] Path);
    #[methods]
    impl Path {
        fn string(&self) -> String {
            format!("path {}", self.0)
        }
    }
    assert_eq!(Iface::<dyn goiface::fmt::Stringer>::from(Route(Path(1))).string(), "path 1");
}

#[test]
fn a_parameter_may_be_a_ref_with_an_elided_object_lifetime() {
    #[interface]
    trait Weighs {
        fn weigh(&self, other: Ref<'_, dyn goiface::Empty + '_>) -> usize;
    }
    #[derive(Implements)]
    struct Scale;
    #[methods]
    impl Scale {
        fn weigh(&self, other: Ref<'_, dyn goiface::Empty + '_>) -> usize {
            size_of_val(&other)
        }
    }
    assert_eq!(Iface::<dyn Weighs>::from(Scale).weigh(Ref::from(&1)), 2 * size_of::<usize>());
}
