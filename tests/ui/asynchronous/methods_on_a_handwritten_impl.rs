use goiface::prelude::*;

#[interface]
trait Store: Send + Sync {
    async fn len(&self) -> usize;
}

#[methods(async)]
impl<T: Send + Sync> Store for Vec<T> {
    async fn len(&self) -> usize { Vec::len(self) }
}

fn main() {
    let _ = Iface::<dyn Store>::opaque(vec![1]);
}
