#![allow(warnings)]
use goiface::prelude::*;
#[interface]
trait Stack {
    #[ensures(|_| { self.reset(); true })]
    fn top(&mut self) -> &mut u64;
    fn reset(&mut self);
}
#[derive(Implements)]
struct S(Vec<u64>);
#[methods]
impl S {
    fn top(&mut self) -> &mut u64 {
        &mut self.0[0]
    }
    fn reset(&mut self) {
        self.0 = Vec::new()
    }
}
fn main() {
    let mut s = S(vec![7; 4]);
    let top = *Stack::top(&mut s);
    println!("want 7, got {top}");
}
