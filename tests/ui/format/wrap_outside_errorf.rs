use goiface::fmt::sprintf;

fn main() {
    sprintf!("%w", 1);
}
