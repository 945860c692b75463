use goiface::prelude::*;

#[derive(Implements)]
enum Either {
    Left(#[embed] String),
}

fn main() {}
