use goiface::prelude::*;

#[derive(Implements)]
struct User(String);

#[methods]
impl User {
    fn name(&self) -> &str {
        &self.0
    }
    fn lend<'s>(&'s self, out: &mut &'s str) {
        *out = &self.0;
    }
}

#[derive(Implements)]
struct Admin(#[embed] Ptr<User>);

#[methods]
impl Admin {
    fn name(&self) -> &str;
    fn lend<'s>(&'s self, out: &mut &'s str);
}

fn main() {}
