//! Counts reads and writes. It embeds the store that it wraps, and writes only the methods that it changes.

use crate::db::Store;
use crate::error::{NotFound, Result};
use goiface::errors;
use goiface::prelude::*;

#[derive(Implements, Clone, Default)]
pub struct Statistics {
    hits: usize,
    misses: usize,
    writes: usize,
}

/// What a transaction reads and writes does not pass here.
#[derive(Implements)]
pub struct Counted {
    #[embed]
    pub store: Iface<dyn Store>,
    /// Each session has a pointer to the same value.
    pub statistics: SyncPtr<Statistics>,
}

#[methods(async)]
impl Counted {
    async fn get(&self, key: &str) -> Result<String> {
        let found = self.store.get(key).await;
        match &found {
            Ok(_) => self.statistics.lock().hits += 1,
            Err(error) if errors::is(error, &NotFound.into()) => self.statistics.lock().misses += 1,
            Err(_) => {}
        }
        found
    }

    async fn set(&self, key: &str, value: &str) -> Result<()> {
        self.store.set(key, value).await.inspect(|()| self.statistics.lock().writes += 1)
    }

    async fn set_all(&self, pairs: &[(String, String)]) -> Result<()> {
        self.store.set_all(pairs).await.inspect(|()| self.statistics.lock().writes += pairs.len())
    }
}
