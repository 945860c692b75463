use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[derive(Implements)]
struct Scene;

#[methods]
impl Scene {
    fn shapes(&self) -> Result<Vec<dyn Shape>, String> { Ok(Vec::new()) }
}

fn main() {
    let _ = any!(Scene);
}
