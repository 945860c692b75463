use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

fn main() {
    type_switch!(v = any!(1) {
        Shape => {}
    });
}
