use goiface::prelude::*;

fn run(_job: &has! { fn run(&self); }) {}

fn main() {}
