use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

struct Square;

#[derive(Implements)]
#[implements(Shape)]
struct Tile(#[embed] Square);

#[derive(Implements)]
struct Floor(#[embed] Tile);

fn main() {
    let _: Iface<dyn Shape> = Floor(Tile(Square)).into();
}
