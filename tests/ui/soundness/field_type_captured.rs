#![allow(warnings)]
use goiface::prelude::*;
mod __goiface {
    pub type Any = [usize; 3];
}
#[derive(Implements)]
struct S {
    pub x: __goiface::Any,
}
fn main() {
    let s = S { x: [8, 8, 8] };
    let forged: &Any = goiface::reflect::value_of(&s).field(0).unwrap().get().unwrap();
    println!("{}", forged.is_nil());
}
