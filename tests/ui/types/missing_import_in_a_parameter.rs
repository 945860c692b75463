use goiface::prelude::*;

#[derive(Implements)]
struct Log;

#[methods]
impl Log {
    fn record(&self, _: Option<AnyError>) {}
}

fn main() {}
