//! Gives every driver the same full set of methods, by asking what it has: Go's `sql.DB`.

use crate::driver::{Batcher, Beginner, Driver, Pinger, Tx};
use crate::error::{Refused, Result};
use goiface::prelude::*;

/// What the server works with, and what middleware wraps.
#[interface]
pub trait Store: Driver + Pinger + Batcher {
    fn begin(&self) -> Result<Iface<dyn Tx>>;
}

/// `get` and `set` are promoted from the driver.
#[derive(Implements)]
pub struct Db {
    #[embed]
    pub driver: Iface<dyn Driver>,
}

#[methods(async)]
impl Db {
    async fn ping(&self) -> Result<()> {
        match self.driver.assert::<dyn Pinger>() {
            Ok(pinger) => pinger.ping().await,
            Err(_) => Ok(()),
        }
    }

    async fn set_all(&self, pairs: &[(String, String)]) -> Result<()> {
        if let Ok(batcher) = self.driver.assert::<dyn Batcher>() {
            return batcher.set_all(pairs).await;
        }
        for (key, value) in pairs {
            self.driver.set(key, value).await?;
        }
        Ok(())
    }

    fn begin(&self) -> Result<Iface<dyn Tx>> {
        let Ok(beginner) = self.driver.assert::<dyn Beginner>() else {
            return Err(Refused::because("UNSUPPORTED", "the driver has no transactions"));
        };
        Ok(beginner.begin().assert_into::<dyn Tx>()?)
    }
}
