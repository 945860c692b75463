//! `Ptr` and `SyncPtr` have the methods of their target. Each test runs for both.

use crate::panic_of;
use goiface::{Element, prelude::*};
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::{Arc, Mutex, RwLock};

#[derive(Implements, Default)]
struct Tally {
    heard: u32,
}

#[methods]
impl Tally {
    fn hear(&mut self) {
        self.heard += 1;
    }
    fn count(&self) -> u32 {
        self.heard
    }
    fn add(&mut self, amount: u32) -> u32 {
        self.heard += amount;
        self.heard
    }
    fn during(&mut self, action: &dyn Fn()) {
        self.heard += 1;
        action();
    }
    fn watch(&self, action: &dyn Fn()) {
        action();
    }
}

#[interface]
trait Listener {
    fn hear(&self);
}
#[interface]
trait Hearing {
    fn hear(&mut self);
}
#[interface]
trait Counted: Listener {
    fn count(&self) -> u32;
}
#[interface]
trait Host {
    fn during(&self, action: &dyn Fn());
    fn watch(&self, action: &dyn Fn());
}
#[interface]
trait Adder<T> {
    fn add(&self, amount: T) -> T;
}

/// Apart, since a call on a pointer is ambiguous if two interfaces in scope declare it.
mod bank {
    #[goiface::interface]
    pub trait Account {
        #[requires(amount > 0)]
        fn add(&self, amount: u32) -> u32;
        fn count(&self) -> u32 {
            u32::MAX
        }
        fn currency(&self) -> &str {
            "EUR"
        }
    }
}

macro_rules! for_each_pointer {
    ($($module:ident: $pointer:ident, $open:ident, $std:expr;)*) => { $(
        mod $module {
            use super::*;

            type P<T> = $pointer<T>;
            const NAME: &str = stringify!($pointer);

            #[derive(Implements)]
            struct Service {
                _id: u64,
                #[embed]
                tally: P<Tally>,
            }

            #[derive(Implements)]
            struct Server {
                _port: u16,
                #[embed]
                service: P<Service>,
            }

            fn tally() -> P<Tally> {
                P::new(Tally::default())
            }

            #[test]
            fn every_holder_reaches_one_value() {
                fn by_impl(listener: &impl Listener) {
                    listener.hear();
                }
                fn by_generic<T: Element>(pointer: P<T>) -> Iface<dyn Listener>
                where
                    P<T>: Listener + Implements,
                {
                    pointer.into()
                }
                let tally = tally();
                let listeners: [Iface<dyn Listener>; 3] =
                    [tally.clone().into(), Iface::new(tally.clone()), by_generic(tally.clone())];
                listeners.iter().for_each(|listener| listener.hear());
                by_impl(&tally);
                <dyn Listener>::hear(&tally);
                Ref::<dyn Listener>::from(&tally).hear();
                Iface::<dyn Hearing>::from(tally.clone()).hear();
                any!(tally.clone()).assert::<dyn Counted>().unwrap().upcast::<dyn Listener>().hear();
                assert_eq!(tally.$open().heard, 8);
                assert!(listeners[0].assert::<P<Tally>>().unwrap() == &tally);
                assert_eq!(type_switch!(v = &listeners[1] { P<Tally> => v.count(), _ => 0 }), 8);
                assert!(!implements!(Tally: Listener) && any!(Tally::default()).assert::<dyn Listener>().is_err());
            }

            #[test]
            fn it_is_one_word_and_shares_with_std() {
                let std = $std(Tally::default());
                let pointer = P::from(std.clone());
                Listener::hear(&pointer);
                assert_eq!(P::from(std).count(), 1);
                assert!(P::from(P::to_std(&pointer).unwrap()) == pointer);
                assert!(P::to_std(&P::<Tally>::nil()).is_none());
                assert_eq!(size_of::<P<[u8; 100]>>(), size_of::<usize>());
            }

            #[test]
            fn it_compares_and_hashes_by_address() {
                let (first, second) = (tally(), tally());
                let key = |pointer: &P<Tally>| Iface::<dyn Listener>::from(pointer.clone());
                let names = HashMap::from([(key(&first), 1), (key(&second), 2), (key(&P::nil()), 0)]);
                Listener::hear(&first);
                assert_eq!([&first, &second, &P::nil()].map(|it| names[&key(it)]), [1, 2, 0]);
                assert!(key(&first) == first && key(&first) != second && key(&first).clone() == key(&first));
                assert!(any!(P::<Tally>::nil()) != any!(P::<Service>::nil()));
                assert!(any!(P::new(1..2)) != any!(P::new(1..2)) && any!(P::new(())) != any!(P::new(())));
            }

            #[test]
            fn nil_is_typed() {
                let listener: Iface<dyn Listener> = P::<Tally>::default().into();
                assert!(!listener.is_nil() && listener != Iface::<dyn Listener>::nil());
                assert!(P::is_nil(listener.assert::<P<Tally>>().unwrap()));
                let counted = listener.assert::<dyn Counted>().unwrap();
                assert_eq!(panic_of(|| counted.count()), format!("method count called on a nil {NAME}<Tally>"));
                assert_eq!(
                    panic_of(|| P::<Tally>::nil().$open().heard),
                    format!("{} called on a nil {NAME}<Tally>", stringify!($open))
                );
            }

            #[test]
            fn an_embedded_pointer_promotes_at_any_depth() {
                #[derive(Implements)]
                struct Shared(u8, #[embed] Rc<Server>);

                let tally = tally();
                let service = || Service { _id: 1, tally: tally.clone() };
                let server = || Server { _port: 80, service: P::new(service()) };
                let listeners: [Iface<dyn Listener>; 5] = [
                    service().into(),
                    server().into(),
                    P::new(server()).into(),
                    Iface::new(Rc::new(server())),
                    Shared(0, Rc::new(server())).into(),
                ];
                for listener in listeners {
                    listener.hear();
                    listener.assert_into::<dyn Hearing>().unwrap().hear();
                }
                assert_eq!(tally.count(), 10);
                let empty = Server { _port: 80, service: P::new(Service { _id: 1, tally: P::nil() }) };
                assert_eq!(panic_of(|| empty.count()), format!("method count called on a nil {NAME}<Tally>"));
            }

            #[test]
            fn it_opens_an_embedded_value_or_interface_but_no_shared_pointer() {
                #[derive(Implements)]
                struct Inline(u8, #[embed] Box<Tally>);
                #[derive(Implements)]
                struct Held(u8, #[embed] Iface<dyn Hearing>);
                #[derive(Implements)]
                struct Frozen(#[embed] Rc<Tally>);

                let (inline, held) = (P::new(Inline(0, Box::default())), P::new(Held(0, Tally::default().into())));
                Listener::hear(&inline);
                any!(held.clone()).assert::<dyn Listener>().unwrap().hear();
                assert_eq!((inline.count(), held.$open().1.assert::<Tally>().unwrap().heard), (1, 1));
                assert!(!implements!(P<Frozen>: Hearing) && !implements!(P<Frozen>: Listener));
                let frozen = any!(P::new(Frozen(Rc::default())));
                assert!(frozen.assert::<dyn Hearing>().is_err() && frozen.assert::<dyn Listener>().is_err());
            }

            #[test]
            fn a_pointer_to_a_pointer_has_no_methods() {
                assert!(!implements!(P<P<Tally>>: Listener) && !implements!(P<Box<Tally>>: Listener));
                let values = [
                    any!(P::new(tally())),
                    any!(P::new(Box::new(Tally::default()))),
                    any!(Box::new(tally())),
                    any!(Rc::new(tally())),
                ];
                assert!(values.iter().all(|value| value.assert::<dyn Hearing>().is_err()));
            }

            #[test]
            fn a_signature_forwards_through_it() {
                #[derive(Implements)]
                struct Pair(#[embed] P<Tally>, #[embed] Service);
                #[methods]
                impl Pair {
                    fn add(&self, amount: u32) -> u32;
                }
                let pair = Pair(tally(), Service { _id: 1, tally: tally() });
                assert_eq!((Pair::add(&pair, 3), pair.0.count(), pair.1.count()), (3, 3, 0));
            }

            #[test]
            fn generic_types_and_interfaces_take_part() {
                #[derive(Implements)]
                struct Node<T: Element> {
                    value: T,
                    next: P<Node<T>>,
                }
                #[methods]
                impl<T: Element> Node<T> {
                    fn add(&mut self, value: T) -> T {
                        std::mem::replace(&mut self.value, value)
                    }
                }
                let node = P::new(Node { value: 'a', next: P::nil() });
                let adder: Iface<dyn Adder<char>> = node.clone().into();
                assert_eq!((adder.add('b'), node.add('c')), ('a', 'b'));
                assert!(adder.assert::<dyn Adder<u32>>().is_err() && P::is_nil(&node.$open().next));
            }

            #[test]
            fn optional_methods_and_contracts_apply() {
                let (direct, asserted) = (Iface::<dyn bank::Account>::from(tally()), any!(tally()));
                for account in [direct, asserted.assert_into::<dyn bank::Account>().unwrap()] {
                    assert_eq!((account.add(2), account.count(), account.currency()), (2, 2, "EUR"));
                    if cfg!(debug_assertions) {
                        assert!(panic_of(|| account.add(0)).contains("amount > 0"));
                    }
                }
            }

            #[test]
            fn re_entry_panics_and_leaves_the_value_usable() {
                let tally = tally();
                let server = P::new(Server { _port: 80, service: P::new(Service { _id: 1, tally: tally.clone() }) });
                let in_use = |method| format!("method {method} called on a {NAME}<Tally> that is already in use");
                assert_eq!(panic_of(|| tally.during(&|| _ = tally.count())), in_use("count"));
                assert_eq!(panic_of(|| tally.watch(&|| Listener::hear(&tally))), in_use("hear"));
                assert_eq!(panic_of(|| tally.during(&|| Listener::hear(&server))), in_use("hear"));
                let guard = tally.$open();
                assert_eq!(panic_of(|| tally.count()), in_use("count"));
                assert!(panic_of(|| drop(tally.$open())).ends_with("<Tally> that is already in use"));
                drop(guard);
                assert_eq!(server.count(), 2);
            }
        }
    )* };
}
for_each_pointer! {
    ptr: Ptr, borrow_mut, |value| Rc::new(RefCell::new(value));
    sync_ptr: SyncPtr, lock, |value| Arc::new(Mutex::new(value));
}

#[test]
fn only_a_ptr_lets_shared_calls_nest() {
    let (ptr, sync_ptr) = (Ptr::new(Tally { heard: 4 }), SyncPtr::new(Tally { heard: 4 }));
    ptr.watch(&|| assert_eq!(ptr.count() + ptr.borrow().heard, 8));
    assert_eq!(
        panic_of(|| sync_ptr.watch(&|| _ = sync_ptr.count())),
        "method count called on a SyncPtr<Tally> that is already in use"
    );
}

#[test]
fn a_pointer_on_the_way_to_another_is_only_read() {
    #[derive(Implements)]
    struct Outer(#[embed] Ptr<Tally>);
    let outer = Ptr::new(Outer(Ptr::new(Tally::default())));
    outer.during(&|| assert!(!Ptr::is_nil(&outer.borrow().0)));
}

#[test]
fn a_sync_ptr_is_thread_safe_if_its_target_can_be_sent() {
    assert!(implements!(SyncPtr<RefCell<u8>>: Send + Sync));
    assert!(!implements!(SyncPtr<Rc<u8>>: Send) && !implements!(SyncPtr<Rc<u8>>: Sync));
    assert!(!implements!(Ptr<u8>: Send) && !implements!(Ptr<u8>: Sync));
}

impl Listener for Ptr<u32> {
    fn hear(&self) {
        *self.borrow_mut() += 1;
    }
}

#[test]
fn a_hand_written_impl_may_stand_for_a_pointer_to_a_std_type() {
    let count = Ptr::new(0_u32);
    Iface::<dyn Listener>::new(count.clone()).hear();
    Iface::<dyn Listener>::new(Box::new(count.clone())).hear();
    assert_eq!(*count.borrow(), 2);
}

#[test]
fn a_std_pointer_to_a_cell_may_have_a_hand_written_impl() {
    #[interface]
    trait Forwarded {
        fn count(&self) -> u32;
    }
    impl<T: Forwarded> Forwarded for Rc<RefCell<T>> {
        fn count(&self) -> u32 {
            self.borrow().count()
        }
    }
    impl<T: Forwarded> Forwarded for Mutex<T> {
        fn count(&self) -> u32 {
            self.lock().unwrap().count()
        }
    }
    assert_eq!(Iface::<dyn Forwarded>::opaque(Rc::new(RefCell::new(Tally { heard: 1 }))).count(), 1);
    assert_eq!(Iface::<dyn Forwarded>::new(Arc::new(Mutex::new(Tally { heard: 2 }))).count(), 2);
}

#[test]
fn a_std_pointer_to_a_cell_is_told_what_to_use() {
    let miss = |value: Any| value.assert::<dyn Listener>().unwrap_err().to_string();
    assert_eq!(
        miss(any!(Rc::new(RefCell::new(Tally::default())))),
        "interface conversion: Rc<RefCell<Tally>> is not Listener: missing method hear (it has none of the \
         methods of its content: store a Ptr)"
    );
    assert!(miss(any!(Arc::new(Mutex::new(Tally::default())))).ends_with("store a SyncPtr)"));
    assert!(miss(any!(Arc::new(RwLock::new(Tally::default())))).ends_with("store a SyncPtr)"));
    assert!(miss(any!(Rc::new(vec![RefCell::new(1)]))).ends_with("missing method hear"));
}
