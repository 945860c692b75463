use goiface::prelude::*;

#[interface]
trait Store {
    async fn get(&self, key: &str) -> Option<String>;
}

#[interface]
#[async_trait::async_trait]
impl Store for u8 {
    async fn get(&self, _key: &str) -> Option<String> {
        None
    }
}

fn main() {}
