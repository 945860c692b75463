use goiface::prelude::*;

#[interface]
trait Store {
    async fn get(&self, key: &str) -> Option<String>;
}

impl Store for u8 {
    async fn get(&self, _key: &str) -> Option<String> {
        None
    }
}

fn main() {}
