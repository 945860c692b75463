use goiface::prelude::*;

fn send(_: impl Send) {}

fn main() {
    send(any!(std::rc::Rc::new(1)).clone());
}
