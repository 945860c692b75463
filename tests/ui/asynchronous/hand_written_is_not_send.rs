use goiface::prelude::*;

#[interface]
trait Store {
    async fn get(&self, key: &str) -> Option<String>;
}

#[interface]
impl Store for std::rc::Rc<str> {
    async fn get(&self, _key: &str) -> Option<String> {
        None
    }
}

fn main() {}
