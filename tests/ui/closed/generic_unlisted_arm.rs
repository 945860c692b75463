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
    let tree: Iface<dyn Tree<u8>> = Leaf(1_u8).into();
    type_switch!(&tree { u8 => {}, _ => {} });
}
