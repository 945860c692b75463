//! Interfaces that know no type, and a closed one with its types.

#![forbid(unsafe_code)]

use goiface::prelude::*;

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

/// A closed interface.
#[interface(types(Shift, Flip))]
pub trait Move {
    fn apply(&self, at: i32) -> i32;
}

#[derive(Implements)]
pub struct Shift(pub i32);
#[methods]
impl Shift {
    pub fn apply(&self, at: i32) -> i32 {
        at + self.0
    }
}

#[derive(Implements)]
pub struct Flip;
#[methods]
impl Flip {
    pub fn apply(&self, at: i32) -> i32 {
        -at
    }
}
