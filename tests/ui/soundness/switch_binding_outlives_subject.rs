use goiface::prelude::*;

fn escape(value: Any) -> &'static i32 {
    type_switch!(v = &value { i32 => v, _ => &0 })
}

fn main() {}
