use goiface::prelude::*;

trait Plain {}

#[interface]
trait Odd: Plain {
    fn fine(&self);
}

fn main() {}
