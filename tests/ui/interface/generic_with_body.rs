use goiface::prelude::*;

#[interface]
trait Counter {
    fn zero<N: Default>(&self) -> N { N::default() }
}

fn main() {}
