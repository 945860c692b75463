use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

fn send(_: impl Send) {}

fn main() {
    send(Ref::<dyn Shape + Send>::nil());
}
