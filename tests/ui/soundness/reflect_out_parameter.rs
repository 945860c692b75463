#![allow(warnings)]
use goiface::prelude::*;
// Refused: a call by name cannot leave a borrow of `self` in an argument.
#[derive(Implements)]
struct S(String);
#[methods(reflect)]
impl S {
    fn put<'s>(&'s self, out: &mut &'s str) {
        *out = &self.0
    }
}
fn main() {}
