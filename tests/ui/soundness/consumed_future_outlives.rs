use goiface::prelude::*;

#[interface(async(?Send))]
trait Tx {
    async fn commit(self);
}

#[derive(Implements)]
struct Batch<'a>(&'a str);

#[methods(async)]
impl Batch<'_> {
    #[methods(expose)]
    async fn commit(self) {}
}

fn escape(text: &str) -> impl Future + 'static {
    Tx::commit(Batch(text))
}

fn main() {}
