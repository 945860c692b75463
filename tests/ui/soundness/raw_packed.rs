#![allow(warnings)]
use goiface::prelude::*;
#[derive(Implements, Clone, Copy)]
struct Word(u64);
#[methods]
impl Word {
    fn address(&self) -> usize {
        self as *const Self as usize
    }
}
#[derive(Implements)]
#[repr(C, r#packed)]
struct P {
    pad: u8,
    #[embed(no_deref)]
    word: Word,
}
#[interface]
trait At {
    fn address(&self) -> usize;
}
fn main() {
    let p = Box::new(P { pad: 0, word: Word(1) });
    println!("&Word mod 8 = {}", At::address(&*p) % 8);
}
