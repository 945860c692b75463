use goiface::prelude::*;

#[interface]
trait Named {
    fn name(&self) -> &str;
    fn pick<'a>(&self, text: &'a str) -> &'a str;
}

fn escape(named: Iface<dyn Named>) -> &'static str {
    NamedVTable::name(Ref::<dyn Named>::from(&named))
}

fn main() {}
