#![allow(warnings)]
use goiface::prelude::*;
// Refused: a hand-written impl cannot excuse two signatures of one name.
#[interface]
trait A {
    fn get(&self) -> usize;
}
#[interface]
trait B {
    fn get(&self) -> &'static u8;
}
#[interface]
trait Both: A + B {}
impl<S> goiface::__private::Structural<dyn Both, S, goiface::__private::Agreement> for dyn Both {}
fn main() {}
