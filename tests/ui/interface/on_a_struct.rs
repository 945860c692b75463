use goiface::prelude::*;

#[interface]
struct Odd;

fn main() {
    let _ = Odd;
}
