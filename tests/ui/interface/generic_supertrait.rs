use goiface::prelude::*;

#[interface]
trait Source<T>: AsRef<T> {
    fn name(&self) -> &str;
}

fn main() {}
