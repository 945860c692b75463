#![allow(warnings)]
use goiface::prelude::*;
// Refused: `Self::get` names the variant, and the cast notices.
#[derive(Implements)]
enum E {
    get(&'static E),
    Leaf,
}
#[methods]
impl E {
    fn get(&self) -> E {
        E::Leaf
    }
}
fn main() {}
