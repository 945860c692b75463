use goiface::prelude::*;

#[interface]
trait Store {
    async fn get(&self, key: std::borrow::Cow<str>);
}

fn main() {}
