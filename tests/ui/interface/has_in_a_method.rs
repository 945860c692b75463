use goiface::prelude::*;

struct Host;

impl Host {
    #[interface]
    fn run(&self, _job: &has! { fn run(&self); }) {}
}

fn main() {
    Host.run(&1);
}
