use goiface::prelude::*;

#[interface]
trait Store {
    async fn get(&self, key: &str) -> Option<String>;
}

fn unpin(store: &Iface<dyn Store>) {
    std::pin::Pin::new(&mut store.get("k"));
}

fn main() {}
