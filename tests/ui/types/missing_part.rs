use goiface::prelude::*;

#[derive(Implements)]
#[implements(parts(io))]
struct Tag;

fn main() {
    any!(Tag);
}
