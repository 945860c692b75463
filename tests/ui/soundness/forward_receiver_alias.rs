// Behind an alias, rustc does not see `self`, and ties the result to `key`.
#![forbid(unsafe_code)]
use goiface::prelude::*;

#[derive(Implements)]
struct Inner(String);
#[methods]
impl Inner {
    fn get(&self, _key: &str) -> &str {
        &self.0
    }
}

#[derive(Implements)]
struct Outer(#[embed] Inner);
type Alias = Outer;
#[methods]
impl Alias {
    #[methods(skip)]
    fn get(self: &Alias, key: &str) -> &str;
}

fn main() {}
