use goiface::prelude::*;

use std::io::BufRead;

#[interface]
trait Plugin: BufRead {
    fn name(&self) -> &str;
}

fn main() {
    let _ = Iface::<dyn Plugin>::nil();
}
