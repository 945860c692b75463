
fn send(_: impl Send) {}

fn main() {
    send(goiface::reflect::value_of(&1).interface().unwrap());
}
