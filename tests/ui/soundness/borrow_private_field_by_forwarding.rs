use goiface::__private::{Forward, Promoted, a};

fn main() {
    Forward::<Promoted<shapes::Tile, (a, a)>>::shared(&shapes::Tile(1));
}
