use geometry::{Move, Shift};
use goiface::prelude::*;

fn apply(step: &Iface<dyn Move>) {
    type_switch!(step { Shift => {} })
}

fn main() {}
