//! What a driver must have, and what it may have: Go's `database/sql/driver`. No driver imports this.

use crate::error::Result;
use goiface::SyncAny;
use goiface::prelude::*;

/// All that a driver needs.
#[interface]
pub trait Driver: Send + Sync {
    /// It fails with `NotFound` if the key has no value.
    async fn get(&self, key: &str) -> Result<String>;
    async fn set(&self, key: &str, value: &str) -> Result<()>;
}

/// A driver that can tell whether its storage still works.
#[interface]
pub trait Pinger: Send + Sync {
    async fn ping(&self) -> Result<()>;
}

/// One that sets several keys in one step.
#[interface]
pub trait Batcher: Send + Sync {
    async fn set_all(&self, pairs: &[(String, String)]) -> Result<()>;
}

/// One with transactions. The result satisfies [`Tx`], which the driver need not name either.
#[interface]
pub trait Beginner: Send + Sync {
    fn begin(&self) -> SyncAny;
}

/// Dropping it rolls it back. `commit` consumes it, so Go's `sql.ErrTxDone` is a compile error here.
#[interface]
pub trait Tx: Send + Sync {
    async fn get(&self, key: &str) -> Result<String>;
    async fn set(&mut self, key: &str, value: &str) -> Result<()>;
    async fn commit(self) -> Result<()>;
}
