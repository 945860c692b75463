use goiface::fmt::sprintf;

fn main() {
    sprintf!("100%");
}
