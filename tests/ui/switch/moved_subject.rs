use goiface::prelude::*;

fn main() {
    let value = any!(1);
    type_switch!(value { i32 => {} });
    value.is_nil();
}
