#![allow(warnings)]
use goiface::prelude::*;
// Refused: two instances of one generic interface give `get` two signatures.
#[interface]
trait Get<T> {
    fn get(&self) -> T;
}
#[interface]
trait Both<A, B>: Get<A> + Get<B> {}
fn main() {}
