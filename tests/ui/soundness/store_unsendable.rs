use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Local(std::rc::Rc<u8>);

#[methods]
impl Local {
    fn area(&self) -> f64 { 1.0 }
}

fn main() {
    Iface::<dyn Shape + Send>::new(Local(0.into()));
}
