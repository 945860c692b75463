// The user's lifetime has the name that the macros give to the receiver's.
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
#[methods]
impl Outer {
    #[methods(skip)]
    fn get<'__goiface_self>(&self, key: &str) -> &'__goiface_self str;
}

fn main() {}
