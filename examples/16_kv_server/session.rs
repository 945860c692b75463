//! Answers the requests of one client.

use crate::command::{self, Begin, Command, Commit, Get, Ping, Set, SetAll, Stats};
use crate::db::Store;
use crate::driver::Tx;
use crate::error::{NotFound, Refused, Result};
use crate::middleware::Statistics;
use goiface::errors;
use goiface::fmt::{errorf, sprintf};
use goiface::prelude::*;

pub struct Session {
    pub store: Iface<dyn Store>,
    pub statistics: SyncPtr<Statistics>,
    /// If the client goes away, this is dropped, and so rolled back.
    pub tx: Option<Iface<dyn Tx>>,
}

impl Session {
    pub async fn answer(&mut self, line: &[u8]) -> String {
        let outcome = async { self.run(command::parse(line)?).await };
        match outcome.await {
            Ok(reply) => reply,
            Err(error) if errors::is(&error, &NotFound.into()) => "NIL".into(),
            Err(error) => {
                let code = errors::find::<Refused>(&error).map_or("STORAGE", |refused| refused.code);
                format!("ERR {code} {error}")
            }
        }
    }

    async fn run(&mut self, command: Iface<dyn Command>) -> Result<String> {
        type_switch!(match it = command {
            Get => return self.get(&it.0).await.map_err(|error| errorf!("get %s: %w", it.0, error)),
            Stats => return Ok(sprintf!("%+v", *self.statistics.lock())),
            Set => self.set(&it.0, &it.1).await.map_err(|error| errorf!("set %s: %w", it.0, error)),
            SetAll => self.set_all(&it.0).await.map_err(|error| errorf!("mset: %w", error)),
            Ping => self.store.ping().await.map_err(|error| errorf!("ping: %w", error)),
            Begin => self.begin().map_err(|error| errorf!("begin: %w", error)),
            Commit => self.commit().await.map_err(|error| errorf!("commit: %w", error)),
        })?;
        Ok("OK".into())
    }

    async fn get(&self, key: &str) -> Result<String> {
        let value = match &self.tx {
            Some(tx) => tx.get(key).await?,
            None => self.store.get(key).await?,
        };
        Ok(format!("VALUE {value}"))
    }

    async fn set(&mut self, key: &str, value: &str) -> Result<()> {
        match &mut self.tx {
            Some(tx) => tx.set(key, value).await,
            None => self.store.set(key, value).await,
        }
    }

    async fn set_all(&mut self, pairs: &[(String, String)]) -> Result<()> {
        let Some(tx) = &mut self.tx else { return self.store.set_all(pairs).await };
        for (key, value) in pairs {
            tx.set(key, value).await?;
        }
        Ok(())
    }

    fn begin(&mut self) -> Result<()> {
        if self.tx.is_some() {
            return Err(Refused::because("STATE", "a transaction is open"));
        }
        self.tx = Some(self.store.begin()?);
        Ok(())
    }

    async fn commit(&mut self) -> Result<()> {
        self.tx.take().ok_or_else(|| Refused::because("STATE", "no transaction is open"))?.commit().await
    }
}
