use goiface::fmt::sprintf;

fn main() {
    sprintf!("%d %s", 1);
}
