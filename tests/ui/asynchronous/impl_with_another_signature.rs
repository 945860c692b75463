use goiface::prelude::*;

#[interface]
trait Store {
    async fn get(&self, key: u8) -> u8;
    async fn len(&self) -> usize;
    async fn flush(&self);
}

#[interface]
impl Store for u8 {
    async fn get(&self, _key: u16) -> u8 {
        0
    }

    async fn len(&self) -> u32 {
        0
    }

    async fn flush(&mut self) {}
}

fn main() {}
