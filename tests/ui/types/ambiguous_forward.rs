use goiface::prelude::*;

#[derive(Implements)]
struct Square;

#[methods]
impl Square {
    fn area(&self) -> f64 { 1.0 }
}

#[derive(Implements)]
struct Blob;

#[methods]
impl Blob {
    fn area(&self) -> f64 { 1.0 }
}

#[derive(Implements)]
struct Both(#[embed] Square, #[embed] Blob);

#[methods]
impl Both {
    fn area(&self) -> f64;
}

fn main() {}
