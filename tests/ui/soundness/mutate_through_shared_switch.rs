use goiface::prelude::*;

#[interface]
trait Grower {
    fn grow(&mut self);
}

fn main() {
    type_switch!(v = &any!(1) { i32 => *v = 2 });
}
