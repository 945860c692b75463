//! A future is `Send` exactly if its interface says so, and no route makes it so.

use crate::executor::{block_on, pause};
use crate::stores::{Memory, Store, found, memory};
use goiface::prelude::*;
use std::rc::Rc;

#[interface(async(?Send))]
pub trait LocalStore {
    async fn get(&self, key: &str) -> Option<String>;
    async fn get_twice(&self, key: Rc<str>) -> Option<String> {
        Some(self.get(&key).await? + &self.get(&key).await?)
    }
}

#[derive(Implements)]
pub struct Counted(pub Rc<str>);
#[methods(async(?Send))]
impl Counted {
    async fn get(&self, _: &str) -> Option<String> {
        let text = self.0.clone();
        pause().await;
        Some(text.to_string())
    }
}

#[interface(async(?Send))]
trait LocalGetter {
    async fn get(&self, key: &str) -> Option<String>;
}

#[interface]
impl LocalGetter for Rc<str> {
    async fn get(&self, _: &str) -> Option<String> {
        Some(self.to_string())
    }
}

#[derive(Implements)]
struct Outer<T>(u8, #[embed] T);
#[methods]
impl<T> Outer<T> {}

macro_rules! is_send {
    ($value:expr) => {{
        struct Probe<T>(T);
        #[allow(dead_code)]
        trait Fallback {
            fn is_send(&self) -> bool {
                false
            }
        }
        impl<T> Fallback for Probe<T> {}
        #[allow(dead_code)]
        impl<T: Send> Probe<T> {
            fn is_send(&self) -> bool {
                true
            }
        }
        Probe($value).is_send()
    }};
}

#[test]
fn the_interface_decides() {
    let store = Iface::<dyn Store>::new(memory());
    assert!(is_send!(store.get("k")));
    assert!(!is_send!(store.upcast::<dyn LocalGetter>().get("k")));
}

#[test]
fn a_send_method_meets_a_local_requirement() {
    assert!(implements!(Memory: LocalStore));
    let stores: [Iface<dyn LocalStore>; 3] = [
        memory().into(),
        any!(memory()).assert_into::<dyn LocalStore>().unwrap(),
        Outer(0, Counted("v".into())).into(),
    ];
    assert!(stores.iter().all(|store| block_on(store.get_twice("k".into())).unwrap() == "vv"));
    assert_eq!(block_on(Iface::<dyn LocalGetter>::opaque(Rc::<str>::from("v")).get("k")), found());
}

#[test]
fn a_local_method_never_meets_a_send_requirement() {
    type Held = Iface<dyn LocalStore + Send + Sync>;
    assert!(!implements!(Counted: Store) && !implements!(Outer<Rc<Counted>>: Store));
    assert!(!implements!(Outer<Held>: Store) && implements!(Outer<Held>: LocalStore));
    assert!(!implements!(dyn LocalGetter: goiface::Upcast<dyn Store>));
    assert!(implements!(dyn Store: goiface::Upcast<dyn LocalGetter>));

    let counted = || Counted("v".into());
    for value in [any!(counted()), any!(Outer(0, Rc::new(counted()))), any!(Outer(0, Held::from(memory())))] {
        let miss = value.assert::<dyn Store>().unwrap_err().to_string();
        assert!(miss.ends_with("(its future is not Send, since its block is async(?Send))"), "{miss}");
    }
}

#[test]
fn a_local_block_forwards_to_either_kind() {
    #[derive(Implements)]
    struct Front(#[embed] Counted);
    #[methods(async(?Send))]
    impl Front {
        async fn get(&self, key: &str) -> Option<String>;
    }
    assert_eq!(block_on(Front(Counted("v".into())).get("k")), found());
    assert!(!implements!(Front: Store));
}
