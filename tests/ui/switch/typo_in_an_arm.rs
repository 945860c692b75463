use goiface::prelude::*;

fn main() {
    type_switch!(v = any!(1) { i32 => { let _ = v + ; } });
}
