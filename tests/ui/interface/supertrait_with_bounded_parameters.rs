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

fn main() {}
