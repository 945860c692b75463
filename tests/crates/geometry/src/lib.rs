//! Interfaces that know no type.

#![forbid(unsafe_code)]

use goiface::interface;

#[interface]
pub trait Labelled {
    fn label(&self) -> &str;
}

#[interface]
pub trait Shape: Labelled {
    fn area(&self) -> f64;
}

#[interface]
pub trait Scalable: Labelled {
    fn scale(&mut self, by: f64);
}

#[interface]
pub trait Cornered {
    fn corners(&self) -> u32;
}

#[interface]
pub trait Inquisitive {
    fn scaled(&self, side: f64, by: f64) -> f64;
}
