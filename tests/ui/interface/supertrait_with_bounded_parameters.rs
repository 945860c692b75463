use goiface::prelude::*;

trait Ranked {}
trait Window<'a, T, const N: usize> {}

#[interface]
trait Sorted<'a, T: Ord + Ranked, const N: usize>: Window<'a, [T; N], N>
where
    T: Clone,
{
    fn least(&self) -> T;
}

#[interface]
trait Collector<I: Iterator>: Extend<I::Item> {
    fn count(&self) -> usize;
}

#[interface]
trait Embedder<I: Iterator>: Collector<I> {}

fn main() {}
