//! Talks to the server over a loopback port.

use crate::client::Client;
use crate::server::{self, MAX_LINE};
use goiface::errors;
use std::net::SocketAddr;
use std::path::Path;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tokio::task::JoinSet;

async fn start(file: Option<&Path>) -> SocketAddr {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = listener.local_addr().unwrap();
    tokio::spawn(server::serve(listener, crate::open(file).await.unwrap()));
    address
}

async fn connect(address: SocketAddr) -> Client {
    Client::connect(address).await.unwrap()
}

async fn expect(client: &mut Client, exchanges: &[(&str, &str)]) {
    for (request, reply) in exchanges {
        assert_eq!(client.ask(request).await.unwrap(), *reply, "{request}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn several_clients_share_the_values_and_the_statistics_on_either_driver() {
    let folder = tempfile::tempdir().unwrap();
    for file in [None, Some(folder.path().join("log"))] {
        let (address, mut clients) = (start(file.as_deref()).await, JoinSet::new());
        for id in 0..8 {
            clients.spawn(async move {
                let (set, get) = (format!("MSET a{id} {id} b{id} x"), format!("GET a{id}"));
                let exchanges =
                    [(&*get, "NIL"), (&set, "OK"), (&get, &format!("VALUE {id}")), ("PING", "OK")];
                expect(&mut connect(address).await, &exchanges).await;
            });
        }
        clients.join_all().await;
        let last = [("GET a7", "VALUE 7"), ("STATS", "{hits:9 misses:8 writes:16}")];
        expect(&mut connect(address).await, &last).await;
    }
}

#[tokio::test]
async fn a_transaction_is_seen_by_others_once_it_is_committed() {
    let address = start(None).await;
    let (mut writer, mut reader) = (connect(address).await, connect(address).await);
    expect(&mut writer, &[("BEGIN", "OK"), ("MSET k 1", "OK"), ("GET k", "VALUE 1")]).await;
    expect(&mut writer, &[("BEGIN", "ERR STATE begin: a transaction is open")]).await;
    expect(&mut reader, &[("GET k", "NIL"), ("COMMIT", "ERR STATE commit: no transaction is open")]).await;
    expect(&mut writer, &[("COMMIT", "OK")]).await;
    expect(&mut reader, &[("GET k", "VALUE 1")]).await;
}

#[tokio::test]
async fn a_malformed_line_is_an_error_and_only_an_endless_one_ends_the_connection() {
    let mut client = connect(start(None).await).await;
    for line in ["", "GET", "SET k", "MSET k", "get k"] {
        assert_eq!(client.ask(line).await.unwrap(), format!("ERR SYNTAX cannot read {line:?}"));
    }
    client.send(b"GET \xff\n").await.unwrap();
    assert_eq!(client.receive().await.unwrap(), "ERR SYNTAX the line is not UTF-8");
    expect(&mut client, &[("PING\r", "OK")]).await;

    client.send(&[b'x'; MAX_LINE as usize]).await.unwrap();
    assert_eq!(client.receive().await.unwrap(), "ERR SYNTAX the line is too long");
    assert_eq!(client.receive().await.unwrap_err().to_string(), "the server has hung up");
}

#[tokio::test]
async fn a_dropped_connection_rolls_back_and_its_half_line_is_not_run() {
    let address = start(None).await;
    let (mut stream, mut replies) = (TcpStream::connect(address).await.unwrap(), String::new());
    stream.write_all(b"SET kept 1\nBEGIN\nSET lost 1\nCOMMIT").await.unwrap();
    stream.shutdown().await.unwrap();
    stream.read_to_string(&mut replies).await.unwrap();
    assert_eq!(replies, "OK\nOK\nOK\n");
    expect(&mut connect(address).await, &[("GET kept", "VALUE 1"), ("GET lost", "NIL")]).await;
}

#[tokio::test]
async fn the_file_outlives_a_torn_write_and_reports_other_damage() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("log");
    std::fs::write(&file, "[[\"a\",\"1\"]]\n[[\"b\",").unwrap();
    let unsupported = ("BEGIN", "ERR UNSUPPORTED begin: the driver has no transactions");
    expect(&mut connect(start(Some(&file)).await).await, &[("GET b", "NIL"), ("SET c 3", "OK"), unsupported])
        .await;

    let mut client = connect(start(Some(&file)).await).await;
    expect(&mut client, &[("GET a", "VALUE 1"), ("GET c", "VALUE 3")]).await;
    std::fs::remove_file(&file).unwrap();
    assert!(client.ask("PING").await.unwrap().starts_with("ERR STORAGE ping: "));

    std::fs::write(&file, "[]\nnoise\n").unwrap();
    let error = crate::open(Some(&file)).await.unwrap_err();
    assert!(
        error.to_string().starts_with("record 2: ") && errors::find::<serde_json::Error>(&error).is_some()
    );
}
