use goiface::prelude::*;

#[interface]
trait Timer {
    fn left(&self) -> Duration;
}

fn main() {}
