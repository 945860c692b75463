#![deny(deprecated)]
use goiface::prelude::*;

#[interface]
trait Node {
    fn clone(&self) -> Iface<dyn Node>;
}

fn main() {}
