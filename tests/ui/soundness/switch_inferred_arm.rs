#![allow(warnings)]
use goiface::prelude::*;
// Refused: the case and the narrowing cannot infer different types.
fn main() {
    let x = any!(vec![1u8]);
    type_switch!(v = &x { Vec<_> => { let _: &Vec<String> = v; } });
}
