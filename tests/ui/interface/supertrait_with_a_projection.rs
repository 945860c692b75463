use goiface::prelude::*;

#[interface]
trait Collector<I: Iterator>: Extend<I::Item> {
    fn count(&self) -> usize;
}

#[interface]
trait Embedder<I: Iterator>: Collector<I> {}

fn main() {}
