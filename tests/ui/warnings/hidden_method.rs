#![deny(deprecated)]
use goiface::prelude::*;

#[interface]
trait Cell {
    fn is_nil(&self) -> bool;

    #[allow(deprecated)]
    fn upcast(&self);
}

#[interface]
#[allow(deprecated)]
trait Checked {
    fn assert(&self);
}

fn main() {}
