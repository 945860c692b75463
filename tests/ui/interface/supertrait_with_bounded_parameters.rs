use goiface::prelude::*;

trait Window<'a, T, const N: usize> {}

#[interface]
trait Sorted<'a, T: Ord + Default, const N: usize>: Window<'a, [T; N], N>
where
    T: Clone,
{
    fn least(&self) -> T;
}

fn main() {}
