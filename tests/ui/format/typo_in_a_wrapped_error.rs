use goiface::fmt::errorf;

fn main() {
    let cause = goiface::errors::new("full");
    errorf!("%v: %w", cause, caus);
}
