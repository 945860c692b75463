use goiface::prelude::*;

#[interface(async(?Send))]
trait Local {
    async fn get(&self, key: &str) -> Option<String>;
}

#[interface]
trait Store {
    async fn get(&self, key: &str) -> Option<String>;
}

#[derive(Implements)]
struct Outer(#[embed] Iface<dyn Local + Send + Sync>);

#[derive(Implements)]
struct Forwarding(#[embed] Outer);

#[methods(async)]
impl Forwarding {
    async fn get(&self, key: &str) -> Option<String>;
}

fn by_a_bound(local: &Iface<dyn Local + Send + Sync>) -> impl Send {
    local.get("k")
}

fn by_upcast(local: Iface<dyn Local + Send + Sync>) -> Iface<dyn Store> {
    local.upcast()
}

fn by_embedding(outer: Outer) -> Iface<dyn Store> {
    outer.into()
}

fn main() {}
