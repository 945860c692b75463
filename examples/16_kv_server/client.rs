//! Sends a line, and reads the answer.

use crate::error::Result;
use goiface::errors;
use std::net::SocketAddr;
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpStream;

pub struct Client(BufReader<TcpStream>);

impl Client {
    pub async fn connect(address: SocketAddr) -> Result<Self> {
        Ok(Self(BufReader::new(TcpStream::connect(address).await?)))
    }

    pub async fn ask(&mut self, request: &str) -> Result<String> {
        self.send(format!("{request}\n").as_bytes()).await?;
        self.receive().await
    }

    pub async fn send(&mut self, bytes: &[u8]) -> Result<()> {
        Ok(self.0.write_all(bytes).await?)
    }

    pub async fn receive(&mut self) -> Result<String> {
        let mut line = String::new();
        self.0.read_line(&mut line).await?;
        line.strip_suffix('\n').map(String::from).ok_or_else(|| errors::new("the server has hung up"))
    }
}
