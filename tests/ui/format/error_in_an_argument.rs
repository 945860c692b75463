fn main() {
    goiface::fmt::printf!("%v", 1_u8.nope());
}
