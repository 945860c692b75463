use goiface::prelude::*;

#[interface]
trait Store {
    async fn get(&self, key: &str) -> Option<String>;
}

fn receiver(store: Iface<dyn Store>) {
    let future = store.get("k");
    drop(store);
    std::mem::forget(future);
}

fn argument(store: &Iface<dyn Store>) {
    let _future;
    {
        let key = String::new();
        _future = store.get(&key);
    }
}

fn returned(store: &'static Iface<dyn Store>, key: &str) -> impl Future + 'static + use<> {
    Box::pin(store.get(key)) as std::pin::Pin<Box<dyn Future<Output = _>>>
}

fn main() {}
