use goiface::prelude::*;

#[interface]
trait Named {
    fn name(&self) -> str;
}

#[derive(Implements)]
struct Tag;

#[methods]
impl Tag {
    fn name(&self) -> &str { "tag" }
}

fn main() {
    let named: Iface<dyn Named> = Tag.into();
    println!("{}", named.name());
}
