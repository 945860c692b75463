//! Things that look alike must never be taken for each other.

use goiface::prelude::*;
use std::ops::{Deref, DerefMut};

/// One interface and one type for each signature. Each type must satisfy its own interface only.
macro_rules! distinct {
    ($test:ident: $($name:ident { $($signature:tt)* })*) => {
        #[test]
        fn $test() {
            $(
                mod $name {
                    #[goiface::interface]
                    pub trait Wanted { $($signature)*; }
                    #[derive(goiface::Implements)]
                    pub struct Given;
                    #[goiface::methods]
                    impl Given { $($signature)* { unreachable!() } }
                }
            )*
            for (own, value) in [$(any!($name::Given)),*].iter().enumerate() {
                let answers = [$(value.assert::<dyn $name::Wanted>().is_ok()),*];
                assert!(answers.iter().enumerate().all(|(index, answer)| *answer == (index == own)), "{own}: {answers:?}");
                assert_eq!([$(value.assert::<$name::Given>().is_ok()),*], answers);
            }
        }
    };
}

distinct! { signatures_that_differ_only_in_lifetimes:
    from_receiver { fn get(&self, _: &str) -> &str }
    from_argument { fn get<'a>(&self, _: &'a str) -> &'a str }
    from_both { fn get<'a>(&'a self, _: &'a str) -> &'a str }
    forever { fn get(&self, _: &str) -> &'static str }
    keeps_argument { fn get(&self, _: &'static str) -> &str }
    both_forever { fn get(&self, _: &'static str) -> &'static str }
}

distinct! { callbacks_that_differ_only_in_lifetimes:
    any_borrow { fn each(&self, _: &mut dyn FnMut(&str)) }
    static_borrow { fn each(&self, _: &mut dyn FnMut(&'static str)) }
    own_borrow { fn each<'a>(&'a self, _: &mut dyn FnMut(&'a str)) }
    static_callback { fn each(&self, _: &mut (dyn FnMut(&str) + 'static)) }
}

// The first two collide in 32-bit FNV-1a, and the next two in the hash of a name's type.
distinct! { names_that_collide_or_nearly_agree:
    first { fn costarring(&self) }
    second { fn liquid(&self) }
    third { fn simjdcdal(&self) }
    fourth { fn zovpvonyw(&self) }
    anagram { fn diuqil(&self) }
    prefix { fn liqui(&self) }
    accent { fn é(&self) }
    digits { fn _e9_(&self) }
    code_point { fn e9(&self) }
}

#[test]
fn colliding_names_neither_call_nor_hide_each_other() {
    #[interface]
    trait Both {
        fn costarring(&self) -> u8;
        fn liquid(&self) -> u8;
    }
    #[derive(Implements)]
    struct Inner;
    #[methods]
    impl Inner {
        fn liquid(&self) -> u8 {
            2
        }
    }
    #[derive(Implements)]
    struct Outer(#[embed] Inner);
    #[methods]
    impl Outer {
        fn costarring(&self) -> u8 {
            1
        }
    }
    for both in [Outer(Inner).into(), any!(Outer(Inner)).assert_into::<dyn Both>().unwrap()] {
        assert_eq!((both.costarring(), both.liquid()), (1, 2));
    }
}

#[test]
fn types_that_differ_only_in_a_bound_lifetime() {
    let value = any!((|text| text) as fn(&str) -> &str);
    assert!(
        value.assert::<fn(&str) -> &str>().is_ok()
            && value.assert::<fn(&'static str) -> &'static str>().is_err()
    );
    assert_eq!(
        type_switch!(&value { fn(&'static str) -> &'static str => 1, fn(&str) -> &str => 2, _ => 0 }),
        2
    );
}

#[test]
fn a_users_deref_and_methods_cannot_redirect_a_call() {
    #[interface]
    trait Holder {
        fn held(&self) -> u64;
        fn default_held(&self) -> u64 {
            self.held()
        }
    }
    #[derive(Implements)]
    struct Inner(u64);
    #[methods]
    impl Inner {
        fn held(&self) -> u64 {
            self.0
        }
    }
    #[derive(Implements)]
    struct Outer {
        decoy: Inner,
        #[embed(no_deref)]
        real: Box<Inner>,
    }
    #[methods]
    impl Outer {
        fn held(&self) -> u64;
    }
    impl Deref for Outer {
        type Target = Inner;
        fn deref(&self) -> &Inner {
            &self.decoy
        }
    }
    impl DerefMut for Outer {
        fn deref_mut(&mut self) -> &mut Inner {
            &mut self.decoy
        }
    }
    #[allow(dead_code)]
    impl Outer {
        const OFFSET: usize = 4096;
        const ENTRIES: () = ();
        const DESCRIPTOR: () = ();
        fn walk() {}
        fn cast(&self) {}
        fn clone(&self) {}
        fn __goiface_default_default_held(&self) -> u64 {
            0
        }
    }
    let outer = || Outer { decoy: Inner(1), real: Box::new(Inner(2)) };
    for holder in [outer().into(), any!(outer()).assert_into::<dyn Holder>().unwrap()] {
        assert_eq!((holder.held(), holder.default_held(), Iface::try_clone(&holder).is_err()), (2, 2, true));
    }
}

#[test]
fn reflection_sets_no_supertype() {
    #[derive(Implements)]
    struct Holder(pub fn(&u8));
    let mut holder = Holder(|_| ());
    let mut field = goiface::reflect::value_of_mut(&mut holder).field(0).unwrap();
    assert!(field.set::<fn(&'static u8)>(|_| ()).is_err() && field.set::<fn(&u8)>(|_| ()).is_ok());
}

#[test]
fn names_with_one_hash_keep_their_own_slots() {
    #[interface]
    trait Both {
        fn simjdcdal(&self) -> u8;
        fn zovpvonyw(&self) -> &'static str;
    }
    #[derive(Implements)]
    struct Given;
    #[methods]
    impl Given {
        fn zovpvonyw(&self) -> &'static str {
            "text"
        }

        fn simjdcdal(&self) -> u8 {
            1
        }
    }
    let both = any!(Given).assert_into::<dyn Both>().unwrap();
    assert_eq!((both.simjdcdal(), both.zovpvonyw()), (1, "text"));
}
