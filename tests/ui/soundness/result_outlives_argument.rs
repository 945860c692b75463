use goiface::prelude::*;

#[interface]
trait Named {
    fn name(&self) -> &str;
    fn pick<'a>(&self, text: &'a str) -> &'a str;
}

fn escape(named: Ref<'static, dyn Named>) -> &'static str {
    named.pick(&String::new())
}

fn main() {}
