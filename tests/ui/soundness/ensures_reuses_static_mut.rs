#![allow(warnings)]
use goiface::prelude::*;
#[interface]
trait Keep {
    #[ensures(|_| { *text = String::new(); true })]
    fn keep(&mut self, text: &'static mut String);
}
#[derive(Implements)]
struct S(&'static str);
#[methods]
impl S {
    fn keep(&mut self, text: &'static mut String) {
        self.0 = text
    }
}
fn main() {
    let mut s = S("");
    Keep::keep(&mut s, Box::leak(Box::new("A".repeat(24))));
    println!("{:?}", s.0.as_bytes());
}
