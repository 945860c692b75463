use goiface::fmt::sprintf;

fn main() {
    sprintf!("%[2]d", 1);
}
