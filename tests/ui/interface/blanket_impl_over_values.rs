use goiface::prelude::*;

#[interface]
trait Describer {
    fn describe(&self) -> String;
}

impl<T: std::fmt::Debug> Describer for T {
    fn describe(&self) -> String { format!("{self:?}") }
}

fn main() {}
