use goiface::prelude::*;

trait Text: std::ops::DerefMut<Target = str> {}

#[interface]
trait Document: Text {
    fn title(&self) -> &str;
    fn rename(&mut self, title: &str);
}

fn main() {}
