use goiface::prelude::*;

struct User;

#[interface]
trait Named {
    fn name(&self) -> String;
}

fn main() {
    let _: Iface<dyn Named> = Ptr::new(User).into();
}
