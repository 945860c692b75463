// As `forward_lifetime_captured`, for the calls of an interface.
#![forbid(unsafe_code)]
use goiface::prelude::*;

#[interface]
trait Getter {
    fn get<'__goiface_self>(&self, key: &'__goiface_self str) -> &'__goiface_self str;
}

fn main() {}
