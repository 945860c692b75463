use goiface::prelude::*;
// Refused, each once: the declarations meet only here, through interfaces that are right by themselves.
#[interface]
trait Get<T> {
    fn get(&self) -> T;
}
#[interface]
trait Byte: Get<u8> {
    fn get(&self) -> u8 {
        0
    }
}
#[interface]
trait Passing<T>: Unpin + Get<T> {}
#[interface]
trait ByArgument: Byte + Passing<&'static u8> {}
#[interface]
trait ByReceiver: Passing<u8> {
    fn get(&mut self) -> u8;
}
#[interface]
trait ByOptional: Passing<u8> {
    fn get(&self) -> u16 {
        0
    }
}
#[interface]
trait ByLifetime: Passing<&'static u8> {
    fn get(&self) -> &u8;
}
fn main() {}
