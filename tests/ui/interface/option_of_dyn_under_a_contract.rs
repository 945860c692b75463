use goiface::prelude::*;

#[interface]
trait Node {
    #[requires(depth > 0)]
    fn adopt(&mut self, child: Option<dyn Node>, depth: u8);
}

fn main() {}
