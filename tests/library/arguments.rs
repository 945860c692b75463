//! Interface values as the parameters of a call by name.

use crate::asking::panic_of;
use crate::reflect::cause;
use goiface::Element;
use goiface::errors::{self, AnyError};
use goiface::prelude::*;
use goiface::reflect::{value_of, value_of_mut};
use std::borrow::Cow;
use std::fmt::Debug;
use std::path::{Path, PathBuf};

#[interface]
trait Count {
    fn get(&self) -> u8;
    fn bump(&mut self);
}

#[derive(Implements, PartialEq, Debug)]
struct Tally(u8);
#[methods]
impl Tally {
    fn get(&self) -> u8 {
        self.0
    }
    fn bump(&mut self) {
        self.0 += 1;
    }
}

trait Outlives<'a>: 'a {}

type Counter = Iface<dyn Count>;

#[derive(Implements)]
struct Desk;
#[methods(reflect)]
impl Desk {
    fn owned(&self, count: Counter, extra: u8) -> u8 {
        if count.is_nil() { extra } else { count.get() + extra }
    }
    fn shared(
        &self,
        first: &Counter,
        second: Ref<'_, dyn Count>,
        third: Ref<dyn Count>,
        name: &str,
    ) -> String {
        format!("{name}{}{}{}", first.get(), second.get(), third.get())
    }
    fn unique(&self, first: &mut Counter, mut second: Mut<dyn Count>, mut third: Mut<'_, dyn Count>) {
        *first = Tally(9).into();
        second.bump();
        third.bump();
    }
    fn fail(&self, count: &Counter) {
        panic!("at {}", count.get())
    }
    fn report(&self, error: AnyError) -> String {
        error.error()
    }
    fn dump(&self, value: &dyn Debug) -> Cow<'_, str> {
        format!("{value:?}").into()
    }
    fn objects(&self, first: &dyn Count, second: &mut dyn Count, third: &(dyn Count + '_)) -> Tally {
        second.bump();
        Tally(first.get() + second.get() + third.get())
    }
    fn pour(&self, label: &dyn Debug, from: &mut dyn Iterator<Item = u8>, to: &Path) -> String {
        format!("{label:?} {:?} {}", from.next(), to.display())
    }
    #[allow(mismatched_lifetime_syntaxes)]
    fn hide(&self, count: &mut dyn Count, _: u8) -> Cow<str> {
        count.bump();
        "hidden".into()
    }
    fn bound(&self, _: &dyn Outlives<'_>, _: u8) {}
    fn tie<'a>(&'a self, _: &dyn Count, _: std::cell::Cell<&'a Self>) {}
    fn keep(&self, count: Ref<'static, dyn Count>, whole: &mut Any) {
        *whole = any!(count.is_nil());
    }
}

#[test]
fn a_value_or_nil_is_moved_into_an_interface_parameter() {
    let mut arguments = [any!(Tally(2)), any!(1_u8)];
    assert_eq!(value_of(&Desk).call("owned", &mut arguments).unwrap(), 3_u8);
    assert!(arguments[0].is_nil());
    assert_eq!(value_of(&Desk).call("owned", &mut [Any::nil(), any!(1_u8)]).unwrap(), 1_u8);
}

#[test]
fn a_value_is_lent_as_each_kind_of_borrow_and_comes_back_as_it_is() {
    let mut arguments = [any!(Tally(1)), any!(Ptr::new(Tally(2))), any!(Tally(3)), any!("n")];
    assert_eq!(value_of(&Desk).call("shared", &mut arguments).unwrap(), String::from("n123"));
    value_of_mut(&mut Desk).call("unique", &mut arguments[..3]).unwrap();
    assert!(arguments[0] == Tally(9) && arguments[2] == Tally(4));
    assert_eq!(arguments[1].assert::<Ptr<Tally>>().unwrap().borrow().0, 3);
}

#[test]
fn an_argument_is_kept_if_another_does_not_fit_or_the_method_panics() {
    let mut arguments = [any!(Tally(2)), any!("x")];
    assert_eq!(cause(value_of(&Desk).call("owned", &mut arguments)), "argument 1 is &str, not u8");
    assert_eq!(panic_of(|| value_of(&Desk).call("fail", &mut arguments[..1])), "at 2");
    assert_eq!(arguments[0], Tally(2));
    assert_eq!(
        cause(value_of(&Desk).call("fail", &mut arguments[1..])),
        "argument 0: &str is not assignable to Iface<dyn Count>: missing method bump"
    );
}

#[test]
fn no_argument_gains_send_and_the_advice_works() {
    let refused = cause(value_of(&Desk).call("report", &mut [any!(errors::new("lost"))]));
    assert!(refused.ends_with("Send or Sync: pass an Iface of that type in Any::opaque"), "{refused}");
    let reported = value_of(&Desk).call("report", &mut [Any::opaque(errors::new("lost"))]);
    assert_eq!(reported.unwrap(), String::from("lost"));
}

#[test]
fn a_value_is_lent_as_the_dyn_of_an_interface() {
    let mut arguments = [any!(Tally(1)), any!(Tally(10)), any!(Ptr::new(Tally(100)))];
    assert_eq!(value_of(&Desk).call("objects", &mut arguments).unwrap(), Tally(112));
    assert!(arguments[0] == Tally(1) && arguments[1] == Tally(11));
    arguments[2] = any!(3);
    assert!(
        cause(value_of(&Desk).call("objects", &mut arguments))
            .starts_with("argument 2: i32 is not assignable")
    );
    assert_eq!(arguments[1], Tally(11));
}

#[test]
fn a_value_is_lent_as_an_ordinary_trait_or_as_what_it_owns() {
    #[derive(Implements)]
    #[implements(traits(Iterator<Item = u8>))]
    struct Rising(u8);
    impl Iterator for Rising {
        type Item = u8;
        fn next(&mut self) -> Option<u8> {
            self.0 += 1;
            Some(self.0)
        }
    }
    let pour = |arguments: &mut [Any]| value_of(&Desk).call("pour", arguments);
    let mut arguments = [any!(Tally(1)), any!(Rising(0)), any!(PathBuf::from("a"))];
    assert_eq!(pour(&mut arguments).unwrap(), String::from("Tally(1) Some(1) a"));
    arguments[2] = any!(Path::new("b"));
    assert_eq!(pour(&mut arguments).unwrap(), String::from("Tally(1) Some(2) b"));
    arguments[2] = any!("c");
    assert_eq!(cause(pour(&mut arguments)), "argument 2 is &str, not PathBuf");
    arguments[1] = any!(Tally(1));
    let refused = cause(pour(&mut arguments));
    assert!(refused.starts_with("argument 1: interface conversion: Tally is not dyn Iterator"), "{refused}");
}

#[test]
fn a_method_with_a_dyn_is_not_called_if_a_lifetime_would_have_to_be_static() {
    for name in ["dump", "hide", "bound", "tie"] {
        let mut arguments = [any!(Tally(1)), any!(0_u8)];
        let refused = cause(value_of(&Desk).call(name, &mut arguments));
        assert!(refused.starts_with(&format!("method {name} cannot be called")), "{refused}");
        assert_eq!(arguments[0], Tally(1));
    }
}

#[test]
fn a_static_borrow_takes_no_lent_value() {
    let mut arguments = [any!(Tally(1)), Any::nil()];
    assert!(cause(value_of(&Desk).call("keep", &mut arguments)).starts_with("argument 0 is Tally, not Ref<"));
    arguments[0] = Any::opaque(Ref::<'static, dyn Count>::nil());
    value_of(&Desk).call("keep", &mut arguments).unwrap();
    assert_eq!(arguments[1], true);
}

#[test]
fn an_alias_named_like_a_borrow_may_be_static() {
    type Ref = goiface::Ref<'static, dyn Count>;
    #[derive(Implements)]
    struct Keeper;
    #[methods(reflect)]
    impl Keeper {
        fn keep(&self, count: Ref) -> bool {
            count.is_nil()
        }
    }
    assert_eq!(value_of(&Keeper).call("keep", &mut [Any::opaque(Ref::nil())]).unwrap(), true);
}

#[test]
fn a_generic_block_converts_for_a_generic_interface() {
    #[interface]
    trait Source<T> {
        fn get(&self) -> T;
    }
    #[derive(Implements)]
    struct Sink<T: Element>(Vec<T>);
    #[methods(reflect)]
    impl<T: Element + 'static> Sink<T> {
        fn drain(&mut self, source: Ref<dyn Source<T>>, owned: Iface<dyn Source<T>>, last: T) {
            self.0.extend([source.get(), owned.get(), last]);
        }
    }
    let mut sink = Sink(Vec::<u8>::new());
    value_of_mut(&mut sink).call("drain", &mut [any!(Tally(1)), any!(Tally(2)), any!(3_u8)]).unwrap();
    assert_eq!(sink.0, [1, 2, 3]);
}

#[test]
fn a_method_that_keeps_a_dyn_for_the_lifetime_of_its_type_is_not_called() {
    #[derive(Implements)]
    struct Holder<'a>(#[implements(skip)] &'a dyn Debug);
    #[methods(reflect)]
    impl<'a> Holder<'a> {
        fn hold(&mut self, value: &'a dyn Debug) {
            self.0 = value;
        }
    }
    let mut holder = Holder(&1);
    assert!(
        cause(value_of_mut(&mut holder).call("hold", &mut [any!(2)])).starts_with("method hold cannot be")
    );
    assert_eq!(format!("{:?}", holder.0), "1");
}

#[test]
fn a_str_beside_a_dyn_may_be_a_type_of_the_user() {
    mod own {
        use goiface::prelude::*;

        #[derive(Implements)]
        #[allow(non_camel_case_types)]
        pub struct str(pub u8);
        #[methods(reflect)]
        impl str {
            pub fn add(&self, count: &dyn super::Count, other: &str) -> u8 {
                self.0 + count.get() + other.0
            }
            pub fn itself(&self, _: &dyn super::Count) -> &str {
                self
            }
        }
    }
    #[derive(Implements)]
    struct Words;
    #[methods(reflect)]
    impl Words {
        fn skip(&self, count: &dyn Count, text: &str) -> String {
            text[count.get().into()..].into()
        }
        fn name(&self, _: &dyn Count) -> &str {
            "words"
        }
    }

    let own = value_of(&own::str(1));
    assert_eq!(own.call("add", &mut [any!(Tally(2)), any!(own::str(4))]).unwrap(), 7_u8);
    assert!(cause(own.call("itself", &mut [any!(Tally(2))])).starts_with("method itself cannot be called"));
    for text in [any!("abc"), any!(String::from("abc")), any!(Cow::from("abc"))] {
        assert_eq!(value_of(&Words).call("skip", &mut [any!(Tally(1)), text]).unwrap(), String::from("bc"));
    }
    assert_eq!(value_of(&Words).call("name", &mut [any!(Tally(1))]).unwrap(), String::from("words"));
}
