use goiface::prelude::*;

#[interface(types(i32 | String))]
trait Scalar {}

fn main() {
    let scalar: Iface<dyn Scalar> = 1.into();
    let _size = type_switch!(v = &scalar { i32 => 4, String => v.len() });
}
