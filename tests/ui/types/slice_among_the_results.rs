use goiface::prelude::*;

#[derive(Implements)]
struct Tape;

#[methods]
impl Tape {
    fn read(&self) -> ([u8], bool) {
        (*b"tape", true)
    }
}

fn main() {}
