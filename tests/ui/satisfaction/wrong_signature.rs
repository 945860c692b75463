use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Tile;

#[methods]
impl Tile {
    fn area(&self) -> u32 { 1 }
}

fn main() {
    Iface::<dyn Shape>::new(Tile);
}
