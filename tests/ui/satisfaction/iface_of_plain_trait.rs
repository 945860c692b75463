use goiface::prelude::*;

trait Plain {}

fn main() {
    let _ = any!(1).assert::<dyn Plain>();
}
