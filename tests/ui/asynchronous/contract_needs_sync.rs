use goiface::prelude::*;

#[interface]
trait Store {
    fn is_open(&self) -> bool;

    #[requires(self.is_open())]
    async fn get(&self, key: &str) -> Option<String>;
}

fn main() {}
