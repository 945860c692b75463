use goiface::prelude::*;

mod other {
    pub trait Codec<T> {
        type Frame;
    }
}

#[interface]
trait Transport<T>: other::Codec<T> + Unpin {}

fn main() {}
