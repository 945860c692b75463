use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

fn close(shape: Iface<dyn Shape>) {
    if let Ok(closer) = shape.assert::<has! { fn close(&self); }>() {
        closer.close();
    }
}

fn main() {}
