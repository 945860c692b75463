#![allow(warnings)]
use goiface::prelude::*;
use std::cell::Cell;
thread_local!(static KEPT: Cell<&'static str> = Cell::new(""));
#[interface]
trait Named {
    #[ensures(|name| { KEPT.set(*name); true })]
    fn name(&self) -> &str;
}
#[derive(Implements)]
struct Cat(String);
#[methods]
impl Cat {
    fn name(&self) -> &str {
        &self.0
    }
}
fn main() {
    {
        let cat = Cat("A".repeat(40));
        Named::name(&cat);
    }
    let other = "B".repeat(40);
    println!("{:?} {}", KEPT.get().as_bytes(), other.len());
}
