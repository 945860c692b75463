#![deny(deprecated)]
use goiface::prelude::*;

#[derive(Implements, Clone, Copy)]
struct Cents(i64);

#[methods]
impl Cents {
    fn string(self) -> String {
        format!("{} cents", self.0)
    }

    #[methods(expose)]
    fn error(self) -> String {
        self.string()
    }
}

fn main() {}
