#![allow(warnings)]
use goiface::prelude::*;
mod library {
    #[derive(goiface::Implements, Debug)]
    pub struct NonEmpty(Vec<u8>);
    pub fn new() -> NonEmpty {
        NonEmpty(vec![1])
    }
}
#[methods]
impl library::NonEmpty {
    fn clear(&mut self);
}
fn main() {
    let mut v = library::new();
    v.clear();
    println!("{v:?}");
}
