use goiface::prelude::*;

#[interface]
trait Task {
    fn run(self: std::sync::Arc<Self>);
}

fn main() {}
