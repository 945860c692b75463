use goiface::prelude::*;

#[interface]
trait Store {
    async fn get<K>(&self, key: K);
}

fn main() {}
