use goiface::prelude::*;

struct Cells<T>([T]);

#[derive(Implements)]
struct Row<'a, Source: Iterator, const WIDTH: usize> {
    source: &'a Source,
    cells: Cells<[Source::Item; WIDTH]>,
}

fn main() {}
