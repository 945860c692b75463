//! An `async` method is reached in each way that a plain one is.

use crate::asking::panic_of;
use crate::executor::block_on;
use crate::stores::{Memory, Store, StoreVTable, Writable, found, memory};
use goiface::{Type, prelude::*};
use std::rc::Rc;
use std::sync::Arc;

#[test]
fn through_every_kind_of_value() {
    async fn by_impl(store: &impl Store) -> Option<String> {
        store.get("k").await
    }
    let mut memory = memory();
    block_on(async {
        Mut::<dyn Writable>::from(&mut memory).put("m", "by Mut".into()).await;
        <dyn Writable>::put(&mut memory, "d", "by dyn".into()).await;
        assert_eq!(Ref::<dyn Store>::from(&memory).get("m").await.unwrap(), "by Mut");
        assert_eq!(<dyn Store>::get(&memory, "d").await.unwrap(), "by dyn");
        assert_eq!(by_impl(&memory).await, found());

        let mut store: Iface<dyn Writable> = memory.into();
        store.put("i", "by Iface".into()).await;
        assert_eq!((by_impl(&store).await, store.size()), (found(), 4));
        assert_eq!(StoreVTable::get(Ref::<dyn Writable>::from(&store), "i").await.unwrap(), "by Iface");
    });
}

#[test]
fn through_pointers_that_lend_for_long_enough() {
    let stores: [Iface<dyn Store>; 3] =
        [Iface::new(Box::new(memory())), Iface::new(Rc::new(memory())), Iface::new(Arc::new(memory()))];
    assert!(stores.iter().all(|store| block_on(store.get("k")) == found()));
    assert!(stores[0].assert::<dyn Writable>().is_ok() && stores[2].assert::<dyn Writable>().is_err());

    assert!(!implements!(Ptr<Memory>: Store) && !implements!(SyncPtr<Memory>: Store));
    let miss = any!(SyncPtr::new(memory())).assert::<dyn Store>().unwrap_err().to_string();
    assert!(miss.ends_with("borrowed after the call: store an Rc or an Arc)"), "{miss}");
    assert_eq!(Type::of::<Ptr<Memory>>().methods().len(), 1);
}

#[test]
fn by_assertion_upcast_and_switch() {
    #[interface]
    async fn lookup(store: &has! { async fn get(&self, name: &str) -> Option<String>; }) -> Option<String> {
        store.get("k").await
    }
    block_on(async {
        let mut value = any!(memory());
        value.assert_mut::<dyn Writable>().unwrap().put("a", "asserted".into()).await;
        let store = value.assert::<dyn Writable>().unwrap().upcast::<dyn Store>();
        assert_eq!(store.get("a").await.unwrap(), "asserted");
        assert_eq!(lookup(&memory()).await, found());
        let by_switch = type_switch!(v = &value {
            has! { fn get(&self, key: &str) -> Option<String>; } => v.get("plain"),
            has! { async fn get(&self, key: &str) -> Option<String>; } => v.get("k").await,
            _ => None,
        });
        assert_eq!(by_switch, found());
    });
}

#[derive(Implements)]
struct Layer<T>(u64, #[embed] T);
#[methods]
impl<T> Layer<T> {}

#[test]
fn by_promotion_at_any_depth() {
    let mut deep = Layer(0, Box::new(Layer(0, Layer(0, Iface::<dyn Writable>::new(memory())))));
    block_on(Writable::put(&mut deep, "p", "promoted".into()));
    assert_eq!(block_on(any!(deep).assert::<dyn Store>().unwrap().get("p")).unwrap(), "promoted");
    assert!(implements!(Layer<Rc<Memory>>: Store) && !implements!(Layer<Rc<Memory>>: Writable));
}

#[test]
fn by_a_signature_that_forwards() {
    #[derive(Implements)]
    struct Promoting(#[embed] Layer<Memory>, #[embed] Layer<Layer<Memory>>);
    #[methods(async)]
    impl Promoting {
        async fn get(&self, key: &str) -> Option<String>;
        async fn put(&mut self, key: &str, value: String);
    }

    #[derive(Implements)]
    struct Inbox(tokio::sync::mpsc::Receiver<u8>);
    #[methods(async)]
    impl Inbox {
        async fn recv(&mut self) -> Option<u8>;
    }
    #[interface]
    trait Source {
        async fn recv(&mut self) -> Option<u8>;
    }

    let mut promoting = Promoting(Layer(0, memory()), Layer(0, Layer(0, memory())));
    block_on(promoting.put("f", "forwarded".into()));
    assert_eq!((promoting.0.size(), promoting.1.1.size()), (2, 1));
    assert_eq!(block_on(Iface::<dyn Store>::new(promoting).get("f")).unwrap(), "forwarded");

    let (sender, receiver) = tokio::sync::mpsc::channel(1);
    sender.try_send(7).unwrap();
    assert_eq!(block_on(Iface::<dyn Source>::new(Inbox(receiver)).recv()), Some(7));
}

#[test]
fn a_plain_method_and_an_async_one_do_not_meet() {
    #[derive(Implements)]
    struct Blocking;
    #[methods(async)]
    impl Blocking {
        fn get(&self, _: &str) -> Option<String> {
            None
        }
    }
    #[derive(Implements)]
    struct Unmarked(#[embed] Memory);
    #[methods]
    impl Unmarked {
        #[expect(dead_code)]
        async fn get(&self, _: &str) -> Option<String> {
            None
        }
    }
    #[interface]
    trait Plain {
        fn get(&self, key: &str) -> Option<String>;
    }

    assert!(!implements!(Blocking: Store) && !implements!(Unmarked: Store) && !implements!(Memory: Plain));
    let reason =
        |error: goiface::AssertError| error.to_string().split_once("method get ").unwrap().1.to_owned();
    assert_eq!(reason(any!(Blocking).assert::<dyn Store>().unwrap_err()), "(it is not async)");
    assert_eq!(reason(any!(memory()).assert::<dyn Plain>().unwrap_err()), "(it is async)");
    assert_eq!(
        reason(any!(Unmarked(memory())).assert::<dyn Store>().unwrap_err()),
        "(it is async, so its block needs #[methods(async)])"
    );
}

#[test]
fn a_call_on_nil_panics_at_once() {
    assert_eq!(panic_of(|| drop(Iface::<dyn Store>::nil().get("k"))), "method get called on a nil Store");
}

#[test]
fn reflection_lists_an_async_method_and_does_not_call_it() {
    #[derive(Implements)]
    struct Clock;
    #[methods(async, reflect)]
    impl Clock {
        async fn tick(&self) {}
    }
    assert_eq!(Type::of::<Clock>().methods()[0].name(), "tick");
    assert!(goiface::reflect::value_of(&Clock).call("tick", &mut []).is_err());
}
