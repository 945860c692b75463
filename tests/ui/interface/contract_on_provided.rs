use goiface::prelude::*;

#[interface]
trait Counter {
    #[requires(by > 0)]
    fn scaled(&self, by: u32) -> u32 where Self: Sized { by }
}

fn main() {}
