//! Accepts connections, and gives each a task and a session.

use crate::db::{Db, Store};
use crate::driver::Driver;
use crate::error::Result;
use crate::middleware::{Counted, Statistics};
use crate::session::Session;
use goiface::prelude::*;
use std::sync::Arc;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};

pub const MAX_LINE: u64 = 4096;

pub async fn serve(listener: TcpListener, driver: Iface<dyn Driver>) -> Result<()> {
    let statistics = SyncPtr::new(Statistics::default());
    let counted = Counted { store: Db { driver }.into(), statistics: statistics.clone() };
    // A clone of this is a clone of the `Arc`.
    let store = Iface::<dyn Store>::new(Arc::new(counted));
    loop {
        let (stream, _) = listener.accept().await?;
        let session = Session { store: store.clone(), statistics: statistics.clone(), tx: None };
        // An error there ends that connection alone.
        tokio::spawn(talk(BufReader::new(stream), session));
    }
}

async fn talk(mut stream: BufReader<TcpStream>, mut session: Session) -> Result<()> {
    loop {
        let mut line = Vec::new();
        let length = (&mut stream).take(MAX_LINE).read_until(b'\n', &mut line).await?;
        if !line.ends_with(b"\n") {
            // Half a request is never run.
            if length as u64 == MAX_LINE {
                stream.write_all(b"ERR SYNTAX the line is too long\n").await?;
            }
            return Ok(());
        }
        stream.write_all((session.answer(&line).await + "\n").as_bytes()).await?;
    }
}
