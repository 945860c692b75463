use goiface::prelude::*;

#[interface]
trait Task {
    fn poll(self: std::pin::Pin<&mut Self>);
}

fn main() {}
