use goiface::prelude::*;

struct User;

#[interface]
trait Named {
    fn name(&self) -> String;
}

#[interface]
trait Member: Named {}

fn main() {
    let _ = Iface::<dyn Member>::nil().assert::<Ptr<User>>();
}
