use goiface::prelude::*;

#[interface]
trait Source<T> {
    fn get(&self) -> T;
}

#[derive(Implements)]
struct Word<'a>(&'a str);

#[methods]
impl<'a> Word<'a> {
    fn get(&self) -> &'a str { self.0 }
}

fn escape(text: &str) -> &'static str {
    <_ as Source<&'static str>>::get(&Word(text))
}

fn main() {}
