// In a signature, `dyn Display` is `+ 'static`. In a body it would be inferred.
#![forbid(unsafe_code)]
use goiface::prelude::*;
use std::fmt::Display;

#[derive(Implements)]
struct Inner<'a>(&'a str);
#[methods]
impl<'a> Inner<'a> {
    fn label(&self) -> Box<dyn Display + 'a> {
        Box::new(self.0)
    }

    fn label_into(&self, place: &mut Box<dyn Display + 'a>) {
        *place = Box::new(self.0);
    }

    fn label_to(&self, keep: &mut dyn FnMut(Box<dyn Display + 'a>)) {
        keep(Box::new(self.0));
    }
}

#[derive(Implements)]
struct Outer<'a>(#[embed] Inner<'a>);
#[methods]
impl<'a> Outer<'a> {
    fn label(&self) -> Box<dyn Display>;
    fn label_into(&self, place: &mut Box<dyn Display>);
    fn label_to(&self, keep: &mut dyn FnMut(Box<dyn Display>));
}

fn main() {}
