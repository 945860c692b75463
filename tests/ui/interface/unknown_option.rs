use goiface::prelude::*;

#[interface(dynamic)]
trait Odd {}

fn main() {
    let _ = Iface::<dyn Odd>::nil();
}
