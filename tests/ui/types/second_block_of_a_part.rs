use goiface::prelude::*;

#[derive(Implements)]
#[implements(parts(io))]
struct Tagged<T>(T);

#[methods]
impl<T> Tagged<T> {}

#[methods(part = io)]
impl<T> Tagged<T> {}

#[methods(part = io)]
impl<T> Tagged<T> {}

fn main() {
    let _ = any!(Tagged(1));
}
