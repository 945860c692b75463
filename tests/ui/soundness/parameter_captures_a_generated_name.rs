// In place of the method's signature, the parameter would let an upcast change it.
#![forbid(unsafe_code)]
use goiface::{__private::This, prelude::*};

#[interface]
trait Number {
    fn get(&self) -> usize;
}

#[interface]
trait Address<__GoifaceSpelled1> {
    fn get(&self) -> &'static u8;
}

fn main() {
    let _ = Iface::<dyn Number>::nil().upcast::<dyn Address<fn(This<'_>) -> usize>>();
}
