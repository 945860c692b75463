use goiface::prelude::*;

#[interface(types(Leaf<T>))]
trait Tree<T: 'static> {
    fn depth(&self) -> u8;
}

#[derive(Implements)]
struct Leaf<T>(T);
#[methods]
impl<T> Leaf<T> {
    fn depth(&self) -> u8 { 0 }
}

fn main() {
    let _ = Iface::<dyn Tree<u8>>::from(1_u8);
}
