// In the generated body, `__goiface` is another module.
#![forbid(unsafe_code)]
use goiface::prelude::*;

mod __goiface {
    pub type No = &'static String;
    pub type Yes = u8;
}

#[derive(Implements)]
struct Inner;
#[methods]
impl Inner {
    fn get(&self) -> goiface::__private::No {
        goiface::__private::No
    }

    fn put(&self, _: goiface::__private::Yes) {}
}

#[derive(Implements)]
struct Outer(#[embed] Inner);
#[methods]
impl Outer {
    #[methods(skip)]
    fn get(&self) -> __goiface::No;
    #[methods(skip)]
    fn put(&self, value: __goiface::Yes);
}

fn main() {}
