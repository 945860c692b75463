//! A key-value server on tokio, built as Go's `database/sql` is.
//!
//! With no argument, it starts a server on each driver and lets a client talk to it. With `ADDRESS [FILE]`, it
//! serves there until it is stopped. Read `driver.rs` first, and then `db.rs`.

mod client;
mod command;
mod db;
mod driver;
mod error;
mod file;
mod memory;
mod middleware;
mod server;
mod session;
#[cfg(test)]
mod tests;

use client::Client;
use driver::Driver;
use error::Result;
use file::Log;
use goiface::prelude::*;
use memory::Memory;
use std::path::Path;
use tokio::net::TcpListener;

async fn open(file: Option<&Path>) -> Result<Iface<dyn Driver>> {
    Ok(match file {
        Some(path) => Log::open(path).await?.into(),
        None => Iface::new(Memory::new()),
    })
}

async fn converse(file: Option<&Path>, requests: &[&str]) -> Result<()> {
    let (driver, listener) = (open(file).await?, TcpListener::bind("127.0.0.1:0").await?);
    println!("{}", driver.dynamic_type().expect("a driver"));
    let address = listener.local_addr()?;
    let server = tokio::spawn(server::serve(listener, driver));
    let mut client = Client::connect(address).await?;
    for request in requests {
        println!("  {request:<20} {}", client.ask(request).await?);
    }
    server.abort();
    Ok(())
}

#[tokio::main]
async fn main() -> Result<()> {
    if let [address, file @ ..] = &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        let driver = open(file.first().map(Path::new)).await?;
        return server::serve(TcpListener::bind(address).await?, driver).await;
    }
    let in_memory =
        ["PING", "MSET tea 3 milk 2", "BEGIN", "SET tea 4", "COMMIT", "GET tea", "GET jam", "STATS"];
    converse(None, &in_memory).await?;

    let folder = tempfile::tempdir()?;
    let file = folder.path().join("prices");
    converse(Some(&file), &["PING", "MSET tea 3 milk 2", "BEGIN", "BREW tea"]).await?;
    converse(Some(&file), &["GET milk"]).await
}
