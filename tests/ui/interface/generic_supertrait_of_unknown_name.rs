use goiface::prelude::*;

trait Service<Request> {
    type Response;
}

#[interface]
trait Endpoint<Request>: Service<Request> {
    fn path(&self) -> &str;
}

fn main() {}
