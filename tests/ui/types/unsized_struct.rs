use goiface::prelude::*;

#[derive(Implements)]
struct Name(str);

#[methods]
impl Name {
    fn len(&self) -> usize {
        self.0.len()
    }
}

fn main() {}
