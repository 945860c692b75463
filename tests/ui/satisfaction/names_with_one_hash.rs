use goiface::prelude::*;

#[interface]
trait Wanted {
    fn simjdcdal(&self) -> u8 { 0 }
}

#[derive(Implements)]
struct Given;

#[methods]
impl Given {
    fn zovpvonyw(&self) -> u8 { 1 }
}

fn main() {
    Iface::<dyn Wanted>::new(Given);
}
