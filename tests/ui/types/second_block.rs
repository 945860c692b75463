use goiface::prelude::*;

#[interface]
trait Named {
    fn name(&self) -> String;
}

#[derive(Implements)]
struct Tag;

#[methods]
impl Tag {
    fn id(&self) -> u8 { 1 }
}

#[methods]
impl Tag {
    fn name(&self) -> String { self.id().to_string() }
}

fn main() {
    let named: Iface<dyn Named> = Tag.into();
    let _ = named.assert::<Tag>();
}
