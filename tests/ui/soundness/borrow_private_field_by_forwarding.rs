use goiface::__private::{Yes, a, forward};

fn main() {
    forward::<(a, a), (), _, _, _, _>(&shapes::Card::new(1.0), Yes);
}
