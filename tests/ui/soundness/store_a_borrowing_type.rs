use goiface::prelude::*;

#[derive(Implements)]
struct Word<'a>(&'a str);

fn escape(text: &str) -> Any {
    any!(Word(text))
}

fn main() {}
