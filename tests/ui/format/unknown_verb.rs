use goiface::fmt::sprintf;

fn main() {
    sprintf!("%z", 1);
}
