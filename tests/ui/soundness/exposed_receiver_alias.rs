// As `forward_receiver_alias`, for a method that an interface could call.
#![forbid(unsafe_code)]
use goiface::prelude::*;

#[derive(Implements)]
struct Echo;
type Alias = Echo;
#[methods]
impl Alias {
    fn get(self: &Alias, key: &str) -> &str {
        key
    }
}

fn main() {}
