use goiface::prelude::*;

trait Display {}
impl<T: ?Sized> Display for T {}

#[interface]
trait Odd: Display {
}

fn main() {}
