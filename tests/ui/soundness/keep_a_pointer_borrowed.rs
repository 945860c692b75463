#![allow(mismatched_lifetime_syntaxes)]
use goiface::prelude::*;
use std::borrow::Cow;

#[derive(Implements)]
struct User(String);

#[methods]
impl User {
    fn result(&self) -> &str {
        &self.0
    }
    fn hidden(&self) -> Cow<str> {
        Cow::Borrowed(&self.0)
    }
    fn argument<'s>(&'s self, out: &mut &'s str) {
        *out = &self.0;
    }
    fn callback<'s>(&'s self, keep: &mut dyn FnMut(&'s str)) {
        keep(&self.0);
    }
    fn closure(&self) -> Box<dyn Fn() -> usize + '_> {
        Box::new(|| self.0.len())
    }
}

#[interface]
trait ByResult {
    fn result(&self) -> &str;
}
#[interface]
trait ByHidden {
    fn hidden(&self) -> Cow<str>;
}
#[interface]
trait ByArgument {
    fn argument<'s>(&'s self, out: &mut &'s str);
}
#[interface]
trait ByCallback {
    fn callback<'s>(&'s self, keep: &mut dyn FnMut(&'s str));
}
#[interface]
trait ByClosure {
    fn closure(&self) -> Box<dyn Fn() -> usize + '_>;
}

#[derive(Implements)]
struct Admin(#[embed] Ptr<User>);

fn keep(user: Ptr<User>, shared: SyncPtr<User>, admin: Admin) {
    let _: &dyn ByResult = &user;
    let _: &dyn ByHidden = &shared;
    let _: &dyn ByArgument = &user;
    let _: &dyn ByCallback = &shared;
    let _: &dyn ByClosure = &user;
    let _: &dyn ByResult = &admin;
}

fn main() {}
