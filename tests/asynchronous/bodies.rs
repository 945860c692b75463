//! `async` code in an interface and in a hand-written impl: default bodies, contracts and `#[interface] impl`.

use crate::asking::panic_of;
use crate::executor::{block_on, pause};
use crate::stores::{Store, found, memory};
use goiface::prelude::*;
use std::collections::HashMap;

#[interface]
trait Checked: Store + Sync {
    async fn has(&self, key: &str) -> bool {
        self.get(key).await.is_some()
    }
    async fn size(&self) -> Result<usize, std::num::ParseIntError> {
        Ok(self.get("size").await.unwrap_or_default().parse::<u8>()?.into())
    }
}

/// Its bodies do not use `self`, so it need not be `Sync`.
#[interface]
trait Named {
    async fn name(&self, (short, _): (bool, u8)) -> &str {
        pause().await;
        if short { "anon" } else { "anonymous" }
    }
}

#[derive(Implements)]
struct Empty;
#[methods(async)]
impl Empty {
    async fn get(&self, _: &str) -> Option<String> {
        None
    }
    async fn has(&self, _: &str) -> bool {
        true
    }
}

#[test]
fn a_body_runs_unless_the_type_has_the_method() {
    #[derive(Implements)]
    struct Reader(#[embed] Iface<dyn Store + Sync>);

    let reader = || Reader(memory().into());
    let asserted = |value: Iface<dyn goiface::Empty + Sync>| value.assert_into::<dyn Checked>().unwrap();
    for checked in [reader().into(), asserted(reader().into())] {
        assert!(block_on(checked.has("k")) && !block_on(checked.has("x")));
        assert!(block_on(checked.size()).is_err());
    }
    assert!(block_on(asserted(Empty.into()).has("x")) && block_on(Checked::has(&Empty, "x")));
    assert_eq!(block_on(any!(Empty).assert::<dyn Named>().unwrap().name((true, 0))), "anon");
    assert_eq!(
        panic_of(|| drop(Iface::<dyn Named>::nil().name((true, 0)))),
        "method name called on a nil Named"
    );
}

#[interface]
trait Counter {
    #[requires(by > 0)]
    #[ensures(|total| *total < 10)]
    async fn add(&mut self, by: u8) -> u8;
}

#[interface]
trait Bounded: Send {
    #[requires(self.total() + by < 100)]
    #[ensures(|total| *total == self.total())]
    async fn add(&mut self, by: u8) -> u8;
    fn total(&self) -> u8;
}

#[derive(Implements)]
struct Sum(u8);
#[methods(async)]
impl Sum {
    async fn add(&mut self, by: u8) -> u8 {
        pause().await;
        self.0 += by;
        self.0
    }
    fn total(&self) -> u8 {
        self.0
    }
}

#[test]
fn a_contract_is_checked_around_the_await() {
    let asserted = any!(Sum(0)).assert_into::<dyn Counter>().unwrap();
    for mut counter in [Sum(0).into(), asserted] {
        drop(counter.add(0));
        assert_eq!(block_on(counter.add(3)), 3);
        if cfg!(debug_assertions) {
            assert!(panic_of(|| block_on(counter.add(0))).contains("breached by the caller"));
            assert!(panic_of(|| block_on(counter.add(9))).contains("breached by the implementer"));
        }
    }
    let mut bounded = Iface::<dyn Bounded>::new(Sum(90));
    assert_eq!(block_on(bounded.add(5)), 95);
    if cfg!(debug_assertions) {
        assert!(panic_of(|| block_on(bounded.add(5))).contains("self.total() + by < 100"));
    }
}

#[interface]
impl<S: std::hash::BuildHasher + Sync> Store for HashMap<&str, &str, S> {
    async fn get(&self, key: &str) -> Option<String> {
        pause().await;
        Some(self.get(key)?.to_string())
    }
}

#[interface]
impl Store for str {
    async fn get(&self, mut key: &str) -> Option<String> {
        key = key.trim();
        self.strip_prefix(key).map(Into::into)
    }
}

#[interface]
impl Checked for str {}

#[interface]
impl Named for u8 {
    async fn name(&self, _: (bool, u8)) -> &str {
        "byte"
    }
}

#[test]
fn a_hand_written_impl_serves_any_type() {
    #[derive(Implements)]
    struct Outer(u8, #[embed] Iface<dyn Store>);

    let store = Iface::<dyn Store>::opaque(HashMap::from([("k", "v")]));
    assert_eq!(block_on(store.get("k")), found());
    assert_eq!(block_on(any!(Outer(0, store)).assert::<dyn Store>().unwrap().get("k")), found());
    assert_eq!(block_on(Store::get("kv", " k ")), found());
    assert!(block_on("kv".has("k")));
    drop("kv".has("never polled"));
    assert_eq!(block_on(Iface::<dyn Named>::new(1_u8).name((true, 0))), "byte");
}

#[test]
fn a_body_may_return_a_borrowed_parameter_or_self() {
    #[interface]
    trait Lender<T> {
        async fn first(&self) -> Option<&T> {
            None
        }
    }
    #[interface]
    trait Maker<T> {
        async fn make(&self) -> Option<T>;
    }
    #[interface]
    impl<T: Sync> Lender<T> for Vec<T> {
        async fn first(&self) -> Option<&T> {
            self.iter().next()
        }
    }
    #[interface]
    impl<'a, T: Sync> Maker<&'a T> for (&'a T,) {
        async fn make(&self) -> Option<&'a T> {
            Some(self.0)
        }
    }
    #[interface]
    impl Maker<u8> for u8 {
        async fn make(&self) -> Option<Self> {
            self.checked_add(1)
        }
    }
    assert_eq!((block_on(Lender::first(&vec![1])), block_on(Lender::<u8>::first(&Empty))), (Some(&1), None));
    assert_eq!((block_on((&2,).make()), block_on(2_u8.make())), (Some(&2), Some(3)));
}

#[test]
fn conditions_and_bodies_hold_self_only_if_they_must() {
    #[interface]
    trait Tested {
        #[requires(self_id > 0)]
        async fn self_test(&self, self_id: u8) -> &str {
            if self_id == 1 { "myself" } else { "another" }
        }
    }
    #[interface]
    trait Filler: Sync {
        #[ensures(|count| *count <= buffer.len())]
        async fn fill(&self, buffer: &mut [u8]) -> usize {
            buffer.fill(1);
            2
        }
    }
    assert_eq!(block_on(Empty.self_test(1)), "myself");
    assert_eq!(block_on(Empty.fill(&mut [0; 2])), 2);
    if cfg!(debug_assertions) {
        assert!(panic_of(|| block_on(Empty.fill(&mut [0; 1]))).contains("breached by the implementer"));
    }
}

#[test]
fn a_default_body_may_take_a_unique_receiver() {
    #[interface]
    trait Stepper: Send {
        fn step(&mut self) -> u8;
        async fn skip(&mut self) -> u8 {
            self.step();
            pause().await;
            self.step()
        }
    }
    #[derive(Implements)]
    struct Slow(u8);
    #[methods]
    impl Slow {
        fn step(&mut self) -> u8 {
            self.0 += 1;
            self.0
        }
    }
    #[derive(Implements)]
    struct Fast(#[embed] Slow);
    #[methods(async)]
    impl Fast {
        async fn skip(&mut self) -> u8 {
            100
        }
    }

    let steppers: [Iface<dyn Stepper>; 2] = [Slow(0).into(), Fast(Slow(0)).into()];
    assert_eq!(steppers.map(|mut stepper| block_on(stepper.skip())), [2, 100]);
}
