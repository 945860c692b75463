use goiface::prelude::*;

fn main() {
    type_switch!(v = any!(1) {
        nil => {}
        nil => {}
    });
}
