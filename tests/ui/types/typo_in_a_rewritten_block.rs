use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Square;
#[methods]
impl Square {
    fn area(&self) -> f64 {
        1.0
    }
    #[cfg(all())]
    #[methods(skip)]
    fn unfinished(&self) -> &Self {
        self.
    }
}

fn main() {
    let _: Iface<dyn Shape> = Square.into();
}
