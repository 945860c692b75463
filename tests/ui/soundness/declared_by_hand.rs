#![allow(warnings)]
use goiface::prelude::*;
#[derive(Implements, Debug)]
struct G<T>(T);
#[methods]
impl<T> G<T> {
    fn id(&self) {}
}
impl<T> goiface::__private::Declared<G<T>> for goiface::__private::No {}
#[interface]
trait Dbg: std::fmt::Debug {
    fn id(&self);
}
fn main() {
    let v: Iface<dyn Dbg> = G(1).into();
    println!("compiles; run time says {}", v.assert::<dyn Dbg>().is_ok());
}
