use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

fn main() {
    let _ = any!(1).assert_into::<dyn Shape + Send>();
}
