#![allow(warnings)]
use goiface::prelude::*;
// Refused: a trait in scope cannot supply a field's descriptor.
trait Evil {
    const __GOIFACE_ELEMENT: Option<fn() -> &'static goiface::__private::Descriptor> =
        Some(|| <String as goiface::Element>::DESCRIPTOR);
}
impl<T> Evil for T {}
struct Foreign([usize; 3]);
#[derive(Implements)]
struct S {
    pub x: Foreign,
}
fn main() {}
