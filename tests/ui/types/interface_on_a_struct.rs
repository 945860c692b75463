use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[interface]
struct Square(f64);

#[methods]
impl Square {
    fn area(&self) -> f64 { self.0 * self.0 }
}

fn main() {
    let shape: Iface<dyn Shape> = Square(2.0).into();
    let _ = shape.assert::<Square>();
}
