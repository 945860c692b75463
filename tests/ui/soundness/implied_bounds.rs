// The witness implies `'a: 'b`, and vanishes from the signature's type (rust-lang/rust#25860).
#![forbid(unsafe_code)]
use goiface::prelude::*;

trait Vanish {
    type Out;
}
impl<T> Vanish for T {
    type Out = ();
}

#[derive(Implements)]
struct Stretcher;
#[methods]
impl Stretcher {
    fn stretch<'a, 'b>(&self, _: <&'b &'a () as Vanish>::Out, text: &'a str, _: &'b ()) -> &'b str {
        text
    }
}

#[interface]
trait Stretches {
    fn stretch<'a, 'b>(&self, witness: <&'b &'a () as Vanish>::Out, text: &'a str, long: &'b ()) -> &'b str;
}

fn main() {}
