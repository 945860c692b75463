
fn main() {
    goiface::SyncAny::opaque(std::cell::Cell::new(1));
}
