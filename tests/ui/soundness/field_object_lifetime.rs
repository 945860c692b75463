// Each field holds `dyn Display + 'static`, so it must not get the `Debug` of `+ 'a`.
#![forbid(unsafe_code)]
use goiface::prelude::*;
use std::fmt::{self, Debug, Display};

struct Memo<'a, T: ?Sized>(&'a str, Box<T>);
impl<'a> Debug for Memo<'a, dyn Display + 'a> {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        Ok(())
    }
}

#[derive(Implements)]
struct Named<'a> {
    pub memo: Memo<'a, dyn Display>,
}

#[derive(Implements)]
enum Variant<'a> {
    Empty,
    Holds(u8, Memo<'a, dyn Display>),
}

#[derive(Implements)]
#[repr(packed)]
struct Packed<'a>(pub Memo<'a, dyn Display>, u8);

fn main() {}
