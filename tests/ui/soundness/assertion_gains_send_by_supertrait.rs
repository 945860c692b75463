use goiface::prelude::*;

#[interface]
trait Job: Send {
}

#[interface]
trait Chore: Job {
}

fn main() {
    let _ = any!(1).assert_into::<dyn Chore>();
}
