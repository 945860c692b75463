use goiface::{Empty, Upcast};

#[goiface::interface]
trait Local {}

impl Upcast<dyn Empty + Send> for dyn Local {}

fn main() {}
