use goiface::prelude::*;

#[derive(Implements)]
struct Memory(std::cell::Cell<u8>);

#[methods(async)]
impl Memory {
    async fn get(&self, _key: &str) -> Option<String> {
        None
    }
}

fn main() {}
