// In place of the method's name, the parameter would let an upcast check another method.
#![forbid(unsafe_code)]

#[goiface::interface]
trait Renamed<__GoifaceName0> {
    fn get(&self) -> &'static u8;
}

fn main() {}
