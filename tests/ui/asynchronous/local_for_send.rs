use goiface::prelude::*;

#[derive(Implements)]
struct Memory;

#[methods(async(?Send))]
impl Memory {
    async fn get(&self, _key: &str) -> Option<String> {
        None
    }
}

#[interface]
trait Store {
    async fn get(&self, key: &str) -> Option<String>;
}

fn main() {
    let _: Iface<dyn Store> = Memory.into();
}
