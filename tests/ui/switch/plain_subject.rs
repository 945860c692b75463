use goiface::prelude::*;

fn main() {
    type_switch!(v = &5_i32 {
        i32 => {}
        u8 => {}
    });
}
