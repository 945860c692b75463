use goiface::io::{Buffer, ReadWriter};
use goiface::prelude::*;

#[interface]
trait Stream: ReadWriter + Send {}

fn main() {
    let _: Iface<dyn Stream> = Box::new(Buffer::default()).into();
}
