use goiface::prelude::*;

fn main() {
    type_switch!(v = any!(1) {
        Option<u8> if let Some(_) = v => {}
    });
}
