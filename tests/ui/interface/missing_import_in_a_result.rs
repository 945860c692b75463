use goiface::prelude::*;

#[interface]
trait Store {
    fn len(&self) -> Result<usize, AnyError>;
}

fn main() {}
