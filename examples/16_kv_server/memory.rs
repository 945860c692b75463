//! A driver in memory. It has transactions, and neither ping nor batches.

use crate::error::{NotFound, Result};
use goiface::SyncAny;
use goiface::prelude::*;
use std::collections::HashMap;
use std::sync::Arc;
use tokio::sync::RwLock;

#[derive(Implements, Default)]
pub struct Memory {
    values: RwLock<HashMap<String, String>>,
}

#[methods(async)]
impl Memory {
    pub fn new() -> Arc<Self> {
        Arc::default()
    }

    async fn get(&self, key: &str) -> Result<String> {
        self.values.read().await.get(key).cloned().ok_or(NotFound.into())
    }

    async fn set(&self, key: &str, value: &str) -> Result<()> {
        self.values.write().await.insert(key.into(), value.into());
        Ok(())
    }

    // It passes its receiver on, so only an `Arc<Memory>` has this method.
    #[methods(expose)]
    fn begin(self: Arc<Self>) -> SyncAny {
        Draft { memory: self, changes: HashMap::new() }.into()
    }
}

#[derive(Implements)]
struct Draft {
    memory: Arc<Memory>,
    changes: HashMap<String, String>,
}

#[methods(async)]
impl Draft {
    async fn get(&self, key: &str) -> Result<String> {
        match self.changes.get(key) {
            Some(changed) => Ok(changed.clone()),
            None => self.memory.get(key).await,
        }
    }

    async fn set(&mut self, key: &str, value: &str) -> Result<()> {
        self.changes.insert(key.into(), value.into());
        Ok(())
    }

    #[methods(expose)]
    async fn commit(self) -> Result<()> {
        self.memory.values.write().await.extend(self.changes);
        Ok(())
    }
}
