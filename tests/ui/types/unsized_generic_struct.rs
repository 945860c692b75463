use goiface::prelude::*;

#[derive(Implements)]
struct Row<T> {
    id: u8,
    cells: std::sync::Mutex<[T]>,
}

fn main() {}
