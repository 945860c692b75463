//! A slow archive behind a cache, with `async` methods on tokio.

use goiface::prelude::*;
use std::collections::HashMap;
use std::sync::{Arc, Mutex};
use std::time::Duration;

// In Go these methods would block. Their futures are `Send`, and a small one allocates nothing.
#[interface]
trait Store: Send + Sync {
    async fn get(&self, key: &str) -> Option<String>;
    async fn count(&self) -> usize;
}

// An ability that a store may have.
#[interface]
trait Warmer {
    async fn warm(&self, keys: &[&str]);
}

#[derive(Implements)]
struct Archive(HashMap<&'static str, &'static str>);

// Plain `#[methods]` would leave the `async` methods out.
#[methods(async)]
impl Archive {
    async fn get(&self, key: &str) -> Option<String> {
        println!("  the archive looks for {key}");
        tokio::time::sleep(Duration::from_millis(5)).await;
        self.0.get(key).map(|text| text.to_string())
    }

    async fn count(&self) -> usize {
        self.0.len()
    }
}

// It has its own `get`, and takes `count` from whatever store it wraps.
#[derive(Implements)]
struct Cached {
    #[embed]
    store: Iface<dyn Store>,
    seen: Mutex<HashMap<String, Option<String>>>,
}

#[methods(async)]
impl Cached {
    async fn get(&self, key: &str) -> Option<String> {
        if let Some(known) = self.seen.lock().unwrap().get(key) {
            return known.clone();
        }
        let fetched = self.store.get(key).await;
        self.seen.lock().unwrap().insert(key.to_string(), fetched.clone());
        fetched
    }

    async fn warm(&self, keys: &[&str]) {
        for key in keys {
            self.get(key).await;
        }
    }
}

async fn serve(store: Iface<dyn Store>) {
    println!("{} with {} entries", store.dynamic_type().unwrap(), store.count().await);
    match store.assert::<dyn Warmer + Send + Sync>() {
        Ok(warmer) => warmer.warm(&["tea"]).await,
        Err(error) => println!("  {error}"),
    }
    for key in ["tea", "tea", "cocoa"] {
        let price = store.get(key).await;
        println!("  {key}: {}", price.as_deref().unwrap_or("unknown"));
    }
}

#[tokio::main]
async fn main() {
    // A future keeps its receiver borrowed, so tasks share a store through an `Arc`, and not a `SyncPtr`.
    let archive = Arc::new(Archive(HashMap::from([("tea", "3 coins"), ("milk", "2 coins")])));
    let cached = Cached { store: Iface::new(archive.clone()), seen: Mutex::default() };

    for store in [Iface::new(archive), cached.into()] {
        tokio::spawn(serve(store)).await.unwrap();
    }
}
