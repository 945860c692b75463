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
