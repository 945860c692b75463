use geometry::Inquisitive;

fn main() {
    let _: &dyn Inquisitive = &shapes::Rect(1.0, 1.0);
}
