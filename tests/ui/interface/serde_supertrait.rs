use goiface::prelude::*;

#[interface]
trait Plugin: serde::Serialize {
    fn name(&self) -> &str;
}

fn main() {}
