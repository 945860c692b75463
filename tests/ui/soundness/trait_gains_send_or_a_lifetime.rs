use goiface::prelude::*;

use std::fmt::Debug;

#[derive(Implements, Debug)]
#[implements(traits(Debug + Send))]
struct Local(std::rc::Rc<u8>);

fn outlive(value: &Any) -> &'static dyn Debug {
    Iface::as_trait::<dyn Debug>(value).unwrap()
}

fn shorten<'a>(value: &'a mut Any) -> &'a mut dyn AsMut<&'a str> {
    Iface::as_trait_mut::<dyn AsMut<&'a str>>(value).unwrap()
}

fn main() {}
