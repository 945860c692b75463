use goiface::prelude::*;

#[interface]
trait Named {
    fn name(&self) -> &str { "" }
}

#[derive(Implements)]
struct Cat;

#[methods]
impl Cat {
    fn name(&self) -> String { String::new() }
}

fn main() {
    Iface::<dyn Named>::new(Cat);
}
