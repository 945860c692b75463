use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

trait Named {
    fn name(&self) -> String;
}

fn name(shape: &Iface<dyn Shape>) -> String {
    type_switch!(v = shape {
        dyn Named if !v.name().is_empty() => v.name(),
        _ => String::new(),
    })
}

fn main() {}
