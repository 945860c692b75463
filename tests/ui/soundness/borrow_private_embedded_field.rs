fn main() {
    let _ = &*shapes::Card::new(1.0);
}
