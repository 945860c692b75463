use goiface::prelude::*;

use std::error::Error;

#[interface]
trait Plugin: Error {
    fn name(&self) -> &str;
}

fn main() {
    let _ = Iface::<dyn Plugin>::nil();
}
