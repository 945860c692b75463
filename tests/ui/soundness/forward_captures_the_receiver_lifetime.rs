use goiface::prelude::*;

#[derive(Implements)]
struct User(String);

#[methods]
impl User {
    fn lend<'s>(&'s self, out: &mut &'s str) {
        *out = &self.0;
    }
}

trait Erase {
    type Out;
}
impl<T> Erase for T {
    type Out = ();
}
macro_rules! unit {
    () => { <&'__goiface_self &() as Erase>::Out };
}

#[derive(Implements)]
struct Admin<'a>(#[embed] Ptr<User>, &'a ());

#[methods]
impl<'__goiface_self> Admin<'__goiface_self> {
    #[methods(skip)]
    fn lend(&self, out: &mut &'__goiface_self str) -> unit!();
}

fn main() {}
