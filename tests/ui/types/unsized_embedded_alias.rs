use goiface::prelude::*;

type Text = str;

#[derive(Implements)]
struct Label<'a, T: ?Sized> {
    owner: &'a T,
    #[embed]
    text: Text,
}

fn main() {}
