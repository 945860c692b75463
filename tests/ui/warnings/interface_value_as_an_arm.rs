#![deny(deprecated)]
use goiface::{errors::AnyError, prelude::*};

fn main() {
    type_switch!(&any!(1) {
        String | AnyError => {}
        Vec<AnyError> => {}
        #[allow(deprecated)]
        Any => {}
    });
}
