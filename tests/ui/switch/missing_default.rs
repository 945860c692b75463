use goiface::prelude::*;

fn main() {
    let _ = type_switch!(v = any!(1) {
        i32 => v + 1,
        u8 => 0,
    });
}
