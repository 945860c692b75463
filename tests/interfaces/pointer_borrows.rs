//! A pointer lacks exactly the methods that could keep its target borrowed, for the compiler, for an
//! assertion and for reflection alike.

#![allow(mismatched_lifetime_syntaxes, clippy::needless_lifetimes, clippy::ptr_arg)]

use goiface::{Type, prelude::*};
use std::borrow::Cow;
use std::cell::Cell;

struct Cursor<'a>(#[allow(dead_code)] &'a str);
type Text<'a> = &'a str;

trait Forget {
    type Out;
}
impl<T> Forget for T {
    type Out = u8;
}

macro_rules! text {
    () => {
        &str
    };
}

macro_rules! cases {
    ($($name:ident: $holds:literal [$($signature:tt)*])*) => { $(
        #[test]
        #[allow(unused_variables)]
        fn $name() {
            #[derive(Implements)]
            struct Owner;
            #[methods]
            impl Owner {
                fn method $($signature)* { unreachable!() }
            }
            #[interface]
            trait Wanted {
                fn method $($signature)*;
            }
            #[derive(Implements)]
            struct Promoting(u8, #[embed] Owner);
            #[derive(Implements)]
            struct Pointing(u8, #[embed] Ptr<Promoting>);
            #[derive(Implements)]
            struct Holding(#[embed] Iface<dyn Wanted>);

            assert!(implements!(Promoting: Wanted) && implements!(Holding: Wanted));
            let by_compiler = [
                implements!(Ptr<Owner>: Wanted),
                implements!(SyncPtr<Promoting>: Wanted),
                implements!(Pointing: Wanted),
                implements!(Ptr<Holding>: Wanted),
            ];
            let types = [
                Type::of::<Ptr<Owner>>(),
                Type::of::<SyncPtr<Promoting>>(),
                Type::of::<Pointing>(),
                Type::of::<Ptr<Holding>>(),
            ];
            assert_eq!(by_compiler, [$holds; 4]);
            assert_eq!(types.map(Type::implements::<dyn Wanted>), [$holds; 4]);
            assert_eq!(types.map(|ty| ty.methods().len()), [usize::from($holds); 4]);
        }
    )* };
}
cases! {
    nothing: true [(&mut self)]
    never: true [(&self) -> !]
    an_owned_result: true [(&self, text: &str) -> Vec<String>]
    a_static_result: true [(&self) -> &'static str]
    a_static_type: true [(&self) -> Cow<'static, str>]
    a_result_that_borrows_an_argument: true [<'a>(&self, text: &'a str) -> &'a str]
    a_named_receiver_alone: true [<'s>(&'s self, text: &str) -> u8]
    a_callback_that_is_lent_a_borrow: true [(&self, visit: &mut dyn FnMut(&str))]
    a_returned_function: true [(&self) -> fn(&str) -> &str]
    a_returned_closure: true [(&self) -> Box<dyn Fn(&str) -> &str>]
    an_output_parameter_for_an_argument: true [<'a>(&self, text: &'a str, out: &mut Vec<&'a str>)]
    a_lifetime_that_is_forgotten: true [<'s>(&'s self) -> <&'s () as Forget>::Out]

    a_reference: false [(&self) -> &str]
    a_reference_to_nothing: false [(&self) -> &()]
    a_mutable_reference: false [(&mut self, text: &str) -> Option<&mut u8>]
    a_hidden_lifetime: false [(&self) -> Cursor]
    a_hidden_lifetime_of_std: false [(&self, text: &str) -> Cow<str>]
    an_alias: false [(&self) -> Vec<Text>]
    a_macro: false [(&self) -> text!()]
    a_closure_that_borrows: false [(&self) -> Box<dyn Fn() + '_>]
    a_named_result: false [<'s>(&'s self) -> &'s str]
    an_elided_result_of_a_named_receiver: false [<'s, 'a>(&'s self, text: &'a str) -> (&'a str, &str)]
    an_output_parameter: false [<'s>(&'s self, out: &mut Vec<&'s str>)]
    a_cell_parameter: false [<'s>(&'s self, out: &Cell<&'s str>)]
    a_callback_that_is_given_the_borrow: false [<'s>(&'s self, keep: &mut dyn FnMut(&'s str))]
    a_bound_implied_by_an_argument: false [<'s, 'a>(&'s self, proof: &'a &'s ()) -> &'a str]
}

#[test]
#[allow(non_camel_case_types)]
fn a_lifetime_that_hides_behind_a_familiar_name_counts() {
    type String<'a> = &'a str;
    type u8<'a> = &'a str;

    #[derive(Implements)]
    struct Owner;
    #[methods]
    impl Owner {
        fn text(&self) -> String {
            ""
        }
        fn byte(&self) -> u8 {
            ""
        }
    }
    #[interface]
    trait Texts {
        fn text(&self) -> String;
    }
    #[interface]
    trait Bytes {
        fn byte(&self) -> u8;
    }
    assert!(implements!(Owner: Texts + Bytes));
    assert!(!implements!(Ptr<Owner>: Texts) && !implements!(Ptr<Owner>: Bytes));
    let pointer = any!(Ptr::new(Owner));
    assert!(pointer.assert::<dyn Texts>().is_err() && pointer.assert::<dyn Bytes>().is_err());
}

#[test]
fn a_lifetime_of_the_type_is_not_the_borrow() {
    #[derive(Implements)]
    struct Words<'a>(std::str::SplitWhitespace<'a>);
    #[methods]
    impl<'a> Words<'a> {
        fn next(&mut self) -> Option<&'a str> {
            self.0.next()
        }
    }
    #[interface]
    trait Source<T> {
        fn next(&self) -> Option<T>;
    }
    let text = String::from("one two");
    let words = Ptr::new(Words(text.split_whitespace()));
    assert_eq!([words.next(), words.next()], [Some("one"), Some("two")]);
}

#[test]
fn a_miss_says_why_and_what_to_return() {
    #[derive(Implements)]
    struct User(String);
    #[methods]
    impl User {
        fn name(&self) -> &str {
            &self.0
        }
    }
    #[interface]
    trait Greeted {
        fn name(&self) -> &str {
            "guest"
        }
    }
    assert!(!implements!(Ptr<User>: Greeted));
    assert_eq!(
        any!(Ptr::new(User("Mo".into()))).assert::<dyn Greeted>().unwrap_err().to_string(),
        "interface conversion: Ptr<User> is not Greeted: missing method name (it would keep the target of a \
         Ptr or SyncPtr borrowed after the call: return an owned value, such as a String, a clone or a Ptr)"
    );
}
