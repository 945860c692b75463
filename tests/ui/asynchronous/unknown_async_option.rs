use goiface::prelude::*;

#[derive(Implements)]
struct Memory;

#[methods(async(Sync))]
impl Memory {
    async fn get(&self, _key: &str) -> Option<String> {
        None
    }
}

fn main() {}
