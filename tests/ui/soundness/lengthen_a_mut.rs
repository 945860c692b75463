use goiface::prelude::*;

fn escape<'a>(value: Mut<'a, dyn goiface::Empty>) -> &'static mut i32 {
    value.assert_into::<i32>().unwrap()
}

fn main() {}
