use goiface::prelude::*;

#[derive(Implements)]
struct Name(String);

#[methods(reflect)]
impl Name {
    #[allow(mismatched_lifetime_syntaxes)]
    fn text(&self) -> std::borrow::Cow<str> { self.0.as_str().into() }
}

fn main() {}
