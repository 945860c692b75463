use goiface::prelude::*;

#[async_trait::async_trait]
#[interface]
trait Store {
    async fn get(&self, key: &str) -> Option<String>;
    async fn close(&self) {}
}

async fn _use(store: Iface<dyn Store>) -> Option<String> {
    store.get("k").await
}

fn main() {}
