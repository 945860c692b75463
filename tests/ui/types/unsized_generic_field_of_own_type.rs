use goiface::prelude::*;

struct Cells<T>([T]);

#[derive(Implements)]
struct Row<'a, Source: Iterator, T, const WIDTH: usize> {
    source: &'a Source,
    cells: Cells<[T; WIDTH]>,
}

fn main() {}
