//! A driver that appends to a file. It has ping and batches, and no transactions.
//!
//! Each write is one line: a JSON list of pairs. So a batch is there whole or not at all.

use crate::error::{NotFound, Result};
use goiface::errors;
use goiface::fmt::errorf;
use goiface::prelude::*;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use tokio::fs::{self, File};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::sync::Mutex;

struct State {
    file: File,
    /// The length of the whole lines. A failed write may have left more.
    length: u64,
    values: HashMap<String, String>,
}

#[derive(Implements)]
pub struct Log {
    path: PathBuf,
    state: Mutex<State>,
}

#[methods(async)]
impl Log {
    pub async fn open(path: &Path) -> Result<Self> {
        let mut file = File::options().read(true).append(true).create(true).open(path).await?;
        let (mut bytes, mut values, mut length) = (Vec::new(), HashMap::new(), 0);
        file.read_to_end(&mut bytes).await?;
        let lines = bytes.split_inclusive(|byte| *byte == b'\n').filter(|line| line.ends_with(b"\n"));
        for (index, line) in lines.enumerate() {
            let pairs: Vec<(String, String)> =
                serde_json::from_slice(line).map_err(|error| errorf!("record %d: %w", index + 1, error))?;
            values.extend(pairs);
            length += line.len() as u64;
        }
        Ok(Self { path: path.into(), state: Mutex::new(State { file, length, values }) })
    }

    async fn get(&self, key: &str) -> Result<String> {
        self.state.lock().await.values.get(key).cloned().ok_or(NotFound.into())
    }

    async fn set(&self, key: &str, value: &str) -> Result<()> {
        self.set_all(&[(key.into(), value.into())]).await
    }

    async fn set_all(&self, pairs: &[(String, String)]) -> Result<()> {
        let line = serde_json::to_string(pairs).map_err(errors::from_std)? + "\n";
        let State { file, length, values } = &mut *self.state.lock().await;
        file.set_len(*length).await?;
        file.write_all(line.as_bytes()).await?;
        file.flush().await?;
        file.sync_data().await?;
        *length += line.len() as u64;
        values.extend(pairs.iter().cloned());
        Ok(())
    }

    async fn ping(&self) -> Result<()> {
        fs::metadata(&self.path).await?;
        Ok(())
    }
}
