use goiface::prelude::*;

#[derive(Implements)]
struct Card {
    #[embed]
    account: Acount,
}

fn main() {
    let _ = |card: Card| any!(card);
}
