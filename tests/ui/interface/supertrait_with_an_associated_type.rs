use goiface::prelude::*;

#[interface]
trait Named {
    fn name(&self) -> &str;
}

#[interface]
trait Lines: Named + Iterator {
    fn position(&self) -> usize;
}

fn main() {}
