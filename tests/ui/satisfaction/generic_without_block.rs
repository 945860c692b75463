use goiface::prelude::*;

#[derive(Implements)]
struct Wrapper<T>(T);

fn main() {
    Any::new(Wrapper(1));
}
