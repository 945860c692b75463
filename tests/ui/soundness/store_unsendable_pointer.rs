use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Square;

#[methods]
impl Square {
    fn area(&self) -> f64 { 1.0 }
}

#[interface]
trait Job: Shape + Send {
}

fn main() {
    Iface::<dyn Job>::new(std::rc::Rc::new(Square));
}
