//! A signature without a body, in a struct whose embedded fields name its parameters.

use crate::executor::block_on;
use goiface::prelude::*;
use std::rc::Rc;

#[derive(Implements)]
struct Slot<T>(T, u8);
#[methods(async)]
impl<T: Sync> Slot<T> {
    fn depth(&self) -> u8 {
        self.1
    }
    fn deepen(&mut self) {
        self.1 += 1;
    }
    fn content(&self) -> &T {
        &self.0
    }
    async fn wait(&self) -> u8 {
        self.1
    }
}
impl<T> Slot<T> {
    fn level(&self) -> u8 {
        self.1
    }
}

#[derive(Implements)]
struct Deep;
#[methods]
impl Deep {
    fn depth(&self) -> u8 {
        99
    }
}
#[derive(Implements)]
struct Middle(#[embed] Deep);

#[test]
fn it_reaches_the_shallowest_method_and_not_the_one_that_deref_leads_to() {
    #[derive(Implements)]
    struct Both<T>(#[embed(deref)] Middle, #[embed] Rc<Slot<T>>);
    #[methods]
    impl<T: Sync> Both<T> {
        fn depth(&self) -> u8;
    }

    assert_eq!(Both(Middle(Deep), Rc::new(Slot('a', 1))).depth(), 1);
}

#[test]
fn it_passes_other_fields_and_pointers() {
    #[derive(Implements)]
    struct Pair<T>(#[embed] Middle, #[embed] Box<Slot<T>>);
    #[methods(async)]
    impl<T: Sync> Pair<T> {
        fn deepen(&mut self);
        fn content(&self) -> &T;
        async fn wait(&self) -> u8;
    }
    #[derive(Implements)]
    struct Aliased<T>(#[embed] Ptr<Slot<T>>);
    #[methods]
    impl<T: Sync> Aliased<T> {
        fn deepen(&self);
    }

    let text = String::from("borrowed");
    let mut pair = Pair(Middle(Deep), Box::new(Slot(&text, 1)));
    pair.deepen();
    assert_eq!((*pair.content(), block_on(pair.wait())), (&text, 2));
    let slot = Ptr::new(Slot((), 1));
    Aliased(slot.clone()).deepen();
    assert_eq!(slot.borrow().depth(), 2);
}

#[test]
fn it_lets_the_type_be_checked_at_its_definition() {
    #[interface]
    trait Holder<T> {
        fn content(&self) -> &T;
    }
    #[derive(Implements)]
    #[implements(Holder<T>)]
    struct Logged<T: 'static>(#[embed] Iface<dyn Holder<T>>);
    #[methods]
    impl<T> Logged<T> {
        fn content(&self) -> &T;
    }
    #[derive(Implements)]
    #[implements(Holder<u8>)]
    struct Wrapped<Inner: Holder<u8> + Implements>(#[embed] Inner);
    #[methods]
    impl<Inner: Holder<u8> + Implements> Wrapped<Inner> {
        fn content(&self) -> &u8;
    }

    let holder: Iface<dyn Holder<u8>> = Wrapped(Logged(Slot(7, 0).into())).into();
    assert_eq!(holder.content(), &7);
}

#[test]
fn it_calls_a_sole_field_as_rust_does() {
    #[derive(Implements)]
    struct Loose<T>(#[embed] Slot<T>);
    #[methods]
    impl<T> Loose<T> {
        fn level(&self) -> u8;
    }
    #[derive(Implements)]
    struct Named<T>(T);
    #[methods]
    impl<T> Named<T> {
        fn name(&self) -> &'static str {
            "named"
        }
    }
    #[derive(Implements)]
    struct Shortened<T>(#[embed] Named<T>);
    #[methods]
    impl<T> Shortened<T> {
        fn name(&self) -> &str;
    }

    assert_eq!(Loose(Slot(Rc::new(()), 3)).level(), 3);
    assert_eq!(Shortened(Named(())).name(), "named");
}
