use goiface::fmt::sprintf;

fn main() {
    sprintf!("%d", 1, 2);
}
