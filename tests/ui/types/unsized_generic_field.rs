use goiface::prelude::*;

struct Row<T>([T]);

#[derive(Implements)]
struct Table<T>(usize, Row<T>);

fn main() {}
