use goiface::prelude::*;

#[interface]
trait Named {
    fn name(&self) -> str;
}

fn main() {}
