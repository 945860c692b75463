#![deny(deprecated)]

use goiface::prelude::*;

fn main() {
    type_switch!(any!(1) {
        has! { fn open(&self, mode: u8); fn close(&self); } if false => {}
        has! { fn close(&self); fn open(&self, mode: u8); } => {}
        has! { fn close(&self); fn open(&self, mode: i8); } => {}
        has! { fn open(&self, how: u8); fn close(&self); } => {}
    });
}
