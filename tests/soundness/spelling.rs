//! Tokens that would mean another type where a macro repeats them (invariant 9). These programs are
//! sound, so they must compile and be right. Those that are not are in `ui/soundness`.

use goiface::fmt::sprintf;
use goiface::prelude::*;
use goiface::reflect;
use std::fmt::{self, Debug, Display, Formatter};

#[test]
fn a_field_is_described_as_what_it_is_whatever_its_tokens_say() {
    mod __goiface {
        pub type Any = [usize; 3];
    }
    #[derive(Implements)]
    struct Pair(pub __goiface::Any, pub u8);
    #[derive(Implements)]
    enum Choice {
        Numbers(__goiface::Any),
    }
    let (pair, choice) = (any!(Pair([8; 3], 1)), any!(Choice::Numbers([8; 3])));
    for value in [&pair, &choice] {
        let field = reflect::value_of(value).field(0).unwrap();
        assert_eq!((field.get::<[usize; 3]>(), field.get::<Any>().is_err()), (Ok(&[8; 3]), true));
    }
}

#[test]
fn a_field_that_looks_like_a_primitive_is_not_taken_for_one() {
    #[allow(non_camel_case_types)]
    type u8 = String;
    #[derive(Implements)]
    struct Pair(pub u8, pub u16);
    assert_eq!(sprintf!("%v", Pair("text".into(), 2)), "{text 2}");
}

#[test]
fn a_field_keeps_the_default_lifetime_of_its_trait_object() {
    struct Memo<'a, T: ?Sized>(&'a str, Box<T>);
    impl Debug for Memo<'_, dyn Display> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            write!(f, "{} {}", self.0, self.1)
        }
    }
    #[derive(Implements)]
    struct Holder<'a>(pub Memo<'a, dyn Display>, pub u8);
    let text = String::from("borrowed");
    assert_eq!(sprintf!("%v", Holder(Memo(&text, Box::new(1)), 2)), "{borrowed 1 2}");
}

#[test]
fn a_forward_keeps_the_lifetimes_of_trait_objects() {
    #[derive(Implements)]
    struct Inner<'a>(&'a str);
    #[methods]
    impl<'a> Inner<'a> {
        fn borrowed(&self) -> Box<dyn Display + 'a> {
            Box::new(self.0)
        }

        fn owned(&self, prefix: Box<dyn Display>) -> Box<dyn Display> {
            Box::new(format!("{prefix}{}", self.0))
        }
    }
    #[derive(Implements)]
    struct Outer<'a>(u8, #[embed] Inner<'a>);
    #[methods]
    impl<'a> Outer<'a> {
        fn borrowed(&self) -> Box<dyn Display + 'a>;
        fn owned(&self, prefix: Box<dyn Display>) -> Box<dyn Display>;
    }
    let owned = {
        let text = String::from("text");
        let borrowed = Outer(0, Inner(&text)).borrowed();
        assert_eq!(borrowed.to_string(), "text");
        Outer(0, Inner(&text)).owned(Box::new(1))
    };
    assert_eq!(owned.to_string(), "1text");
}

#[test]
fn a_type_may_have_the_name_of_a_parameter_that_only_the_checks_add() {
    type __GoifaceFound = String;
    type __GoifaceMethods = Vec<u8>;
    #[interface]
    trait Spells {
        fn spell(&self, letters: __GoifaceMethods) -> __GoifaceFound;
    }
    #[derive(Implements)]
    struct Speller;
    #[methods]
    impl Speller {
        fn spell(&self, letters: __GoifaceMethods) -> __GoifaceFound {
            String::from_utf8(letters).unwrap()
        }
    }
    for speller in [Speller.into(), any!(Speller).assert_into::<dyn Spells>().unwrap()] {
        assert_eq!(speller.spell(b"go".into()), "go");
    }
}

#[test]
fn a_witness_that_stays_in_the_signature_still_implies_its_bound() {
    #[interface]
    trait Shortens {
        fn shorten<'short>(&self, witness: &'short &str) -> &'short str;
    }
    #[derive(Implements)]
    struct Shortener;
    #[methods]
    impl Shortener {
        fn shorten<'short>(&self, witness: &'short &str) -> &'short str {
            witness
        }
    }
    let text = String::from("text");
    assert_eq!(any!(Shortener).assert::<dyn Shortens>().unwrap().shorten(&text.as_str()), "text");
}

/// In a generated impl, each name here is a parameter, which leaves room for a hand-written impl.
#[test]
#[allow(non_camel_case_types)]
fn a_bound_that_is_captured_does_not_put_a_wrong_method_in_a_slot() {
    struct __GoifaceInterface;
    struct __GoifaceSubject;
    trait Marker {}
    impl Marker for __GoifaceInterface {}
    impl Marker for __GoifaceSubject {}
    impl Marker for () {}
    macro_rules! hidden {
        () => {
            __GoifaceInterface
        };
    }

    #[interface]
    trait Plain {
        fn number(&self) -> &'static u64;
    }
    #[interface]
    trait Bounded
    where
        __GoifaceSubject: Marker,
    {
        fn number(&self) -> &'static u64;
    }

    macro_rules! with_own_impl {
        ($interface:ident, $name:ident $($clause:tt)*) => {{
            #[derive(Implements)]
            struct $name(usize) $($clause)*;
            #[methods]
            impl $name {
                fn number(&self) -> usize {
                    self.0
                }
            }
            impl $interface for $name {
                fn number(&self) -> &'static u64 {
                    &7
                }
            }
            let stored: [Iface<dyn $interface>; 2] = [$name(8).into(), Iface::new($name(8))];
            assert_eq!(stored.map(|value| *$interface::number(&value)), [7, 7]);
        }};
    }
    with_own_impl!(Plain, Direct where __GoifaceInterface: Marker);
    with_own_impl!(Plain, Hidden where hidden!(): Sized);
    with_own_impl!(Bounded, Free);
}
