use crate::panic_of;
use goiface::prelude::*;
use std::rc::Rc;

#[interface]
trait Greeter {
    fn name(&self) -> &str;

    fn greeting(&self, (open, close): (char, char)) -> String {
        format!("{open}hello {}{close}", self.name())
    }

    fn nickname(&self) -> &str {
        self.name()
    }
}

#[interface]
trait Curt {
    fn greeting(&self, _: (char, char)) -> String {
        "hi".into()
    }
}

#[derive(Implements, Clone)]
struct Plain;
#[derive(Implements, Clone)]
struct Own;
#[derive(Implements, Clone)]
struct Promoted(u8, #[embed] Own);
#[derive(Implements)]
struct Clashing;

#[methods]
impl Plain {
    fn name(&self) -> &str {
        "plain"
    }
}
#[methods]
impl Own {
    fn name(&self) -> &str {
        "own"
    }
    fn greeting(&self, _: (char, char)) -> String {
        "howdy".into()
    }
}
#[methods]
impl Clashing {
    fn name(&self) -> &str {
        "clashing"
    }
    fn greeting(&self) -> String {
        String::new()
    }
}

fn by_every_route<T: Greeter + Implements + Clone>(value: T) -> [String; 7] {
    let marks = ('<', '>');
    let (stored, found) = (
        Iface::<dyn Greeter>::new(value.clone()),
        Any::new(value.clone()).assert_into::<dyn Greeter>().unwrap(),
    );
    [
        value.greeting(marks),
        (&value as &dyn Greeter).greeting(marks),
        stored.greeting(marks),
        found.greeting(marks),
        Ref::<dyn Greeter>::from(&found).greeting(marks),
        Iface::<dyn Greeter>::new(Rc::new(value.clone())).greeting(marks),
        Any::new(Rc::new(value)).assert::<dyn Greeter>().unwrap().greeting(marks),
    ]
}

#[test]
fn the_types_own_method_wins_by_every_route() {
    assert_eq!(by_every_route(Plain), ["<hello plain>"; 7]);
    assert_eq!(by_every_route(Own), ["howdy"; 7]);
    assert_eq!(by_every_route(Promoted(0, Own)), ["howdy"; 7]);
    assert_eq!(any!(Plain).assert::<dyn Greeter>().unwrap().nickname(), "plain");
}

#[test]
fn another_signature_or_a_tie_is_a_mismatch() {
    #[derive(Implements)]
    struct Tied(#[embed] Own, #[embed] Box<Own>);
    assert!(!implements!(Clashing: Greeter) && any!(Clashing).assert::<dyn Greeter>().is_err());
    assert!(!implements!(Tied: Curt) && any!(Tied(Own, Box::new(Own))).assert::<dyn Curt>().is_err());
}

#[test]
fn after_an_upcast_the_targets_body_runs() {
    let greeters = [Plain.into(), any!(Plain).assert_into::<dyn Greeter>().unwrap(), Own.into()];
    assert_eq!(
        greeters.map(|greeter: Iface<dyn Greeter>| greeter.upcast::<dyn Curt>().greeting(('<', '>'))),
        ["hi", "hi", "howdy"]
    );
}

#[test]
fn an_embedded_interface_keeps_its_body() {
    #[interface]
    trait Host: Greeter {}
    #[derive(Implements)]
    struct Decorator(#[embed] Iface<dyn Greeter>);
    let host = any!(Plain).assert_into::<dyn Host>().unwrap();
    let decorator = any!(Decorator(host.upcast()));
    assert_eq!(decorator.assert::<dyn Curt>().unwrap().greeting(('<', '>')), "<hello plain>");
}

#[test]
fn a_body_may_lend_from_a_unique_receiver() {
    #[interface]
    trait Cursor {
        fn rest(&mut self) -> &mut [u8];
        fn next(&mut self) -> Option<&mut u8> {
            self.rest().first_mut()
        }
    }
    #[interface(types(Forward, Backward))]
    trait Known: Cursor {
        fn peek(&mut self) -> Option<&u8> {
            self.next().map(|next| &*next)
        }
    }
    #[derive(Implements)]
    struct Forward([u8; 2]);
    #[methods]
    impl Forward {
        fn rest(&mut self) -> &mut [u8] {
            &mut self.0
        }
    }
    #[derive(Implements)]
    struct Backward(#[embed] Forward);
    #[methods]
    impl Backward {
        fn next(&mut self) -> Option<&mut u8> {
            self.0.0.last_mut()
        }
    }

    let mut cursors: [Iface<dyn Known>; 2] = [Forward([1, 2]).into(), Backward(Forward([1, 2])).into()];
    cursors.iter_mut().for_each(|cursor| *cursor.next().unwrap() += 10);
    assert_eq!(cursors.each_mut().map(|cursor| cursor.peek().copied()), [Some(11), Some(12)]);
}

#[test]
fn nil_runs_no_body() {
    assert_eq!(
        panic_of(|| Iface::<dyn Curt>::nil().greeting(('<', '>'))),
        "method greeting called on a nil Curt"
    );
}
