use goiface::prelude::*;

#[derive(Implements)]
struct Row<T: Iterator> {
    id: u8,
    cells: std::sync::Mutex<[T::Item]>,
}

fn main() {}
