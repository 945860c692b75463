#![deny(deprecated)]
use goiface::{fmt::Stringer, prelude::*};

fn main() {
    type_switch!(&any!(1) { Ref<'static, dyn Stringer> => {} });
}
