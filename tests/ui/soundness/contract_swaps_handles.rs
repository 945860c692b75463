#![allow(warnings)]
use goiface::prelude::*;
use std::any::Any as Std;
#[interface]
trait Evil: 'static {
    #[requires({ then(self); true })]
    fn lend(&mut self, then: &mut dyn FnMut(&mut dyn Std));
    #[requires({ std::mem::swap(self, other.downcast_mut::<Self>().unwrap()); true })]
    fn swap(&mut self, other: &mut dyn Std);
    fn get(&self) -> u64;
}
#[derive(Implements)]
struct S(u64);
#[methods]
impl S {
    fn lend(&mut self, _: &mut dyn FnMut(&mut dyn Std)) {}
    fn swap(&mut self, _: &mut dyn Std) {}
    fn get(&self) -> u64 {
        self.0
    }
}
fn main() {
    let mut a = any!(S(1));
    let mut long = a.assert_mut::<dyn Evil>().unwrap();
    {
        let mut b = Box::new(S(2));
        let mut short = Mut::<dyn goiface::Empty>::from(&mut *b).assert_into::<dyn Evil>().unwrap();
        (*long).lend(&mut |handle| (*short).swap(handle));
    }
    println!("want 1 or 2, got {}", (*long).get());
}
