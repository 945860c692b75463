use goiface::prelude::*;

#[interface]
trait Shape {
    fn area(&self) -> f64;
}

#[interface]
trait Store: Send + Sync {
    async fn load(&self) -> std::collections::HashMap<String, dyn Shape>;
}

fn main() {}
