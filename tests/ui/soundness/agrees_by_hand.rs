#![allow(warnings)]
use goiface::prelude::*;
// Refused: a hand-written `AgreesWith` cannot excuse two signatures of one name.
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
impl<S> goiface::__private::AgreesWith<dyn Both, S> for dyn Both {}
fn main() {}
