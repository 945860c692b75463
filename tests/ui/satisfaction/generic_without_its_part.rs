use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
#[implements(parts(io))]
struct Wrapper<T>(T);

#[methods]
impl<T> Wrapper<T> {
    fn area(&self) -> f64 {
        1.0
    }
}

fn main() {
    let _: Iface<dyn Shape> = Wrapper(1_u8).into();
}
