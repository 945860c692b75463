//! The types and interfaces that the tests share.

use crate::executor::pause;
use goiface::prelude::*;
use std::collections::BTreeMap;

#[interface]
pub trait Store {
    async fn get(&self, key: &str) -> Option<String>;
}

#[interface]
pub trait Writable: Store {
    async fn put(&mut self, key: &str, value: String);
    fn size(&self) -> usize;
}

#[derive(Implements)]
pub struct Memory(BTreeMap<String, String>);

#[methods(async)]
impl Memory {
    pub async fn get(&self, key: &str) -> Option<String> {
        pause().await;
        self.0.get(key).cloned()
    }
    pub async fn put(&mut self, key: &str, value: String) {
        pause().await;
        self.0.insert(key.into(), value);
    }
    pub fn size(&self) -> usize {
        self.0.len()
    }
}

/// It has "v" under "k".
pub fn memory() -> Memory {
    Memory([("k".into(), "v".into())].into())
}

pub fn found() -> Option<String> {
    Some("v".into())
}

mod mocked {
    use crate::executor::block_on;
    use goiface::interface as async_trait;
    use goiface::prelude::*;

    #[interface]
    trait Counter: Send + Sync {
        async fn count(&self, key: &str) -> usize;
    }

    mockall::mock! {
        Counter {}

        #[async_trait]
        impl Counter for Counter {
            async fn count(&self, key: &str) -> usize;
        }
    }

    #[test]
    fn mockall_writes_a_hand_written_impl() {
        let mut mock = MockCounter::new();
        mock.expect_count().returning(str::len);
        assert_eq!(block_on(Iface::<dyn Counter>::opaque(mock).count("key")), 3);
    }
}
