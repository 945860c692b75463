//! Interface values as the parameters of a call by name.

use crate::asking::panic_of;
use crate::reflect::cause;
use goiface::Element;
use goiface::errors::{self, AnyError};
use goiface::prelude::*;
use goiface::reflect::{value_of, value_of_mut};
use std::borrow::Cow;
use std::fmt::Debug;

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
fn a_dyn_or_a_static_borrow_takes_no_lent_value() {
    assert!(cause(value_of(&Desk).call("dump", &mut [any!(1)])).starts_with("method dump cannot be called"));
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
