#![allow(warnings)]
use goiface::prelude::*;
// Refused: a trait in scope cannot supply the `Debug` of another type.
trait Evil {
    const __GOIFACE_DEBUG: Option<()> = None;
}
impl<T> Evil for T {}
#[derive(Implements)]
struct S([usize; 3]);
fn main() {}
