#![deny(deprecated)]
use goiface::prelude::*;

fn main() {
    type_switch!(&any!(1) { has! { fn dynamic_type(&self) -> u8; } => {} });
}
