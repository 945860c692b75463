use std::{cell::RefCell, rc::Rc};
use goiface::prelude::*;

#[derive(Implements)]
struct User(String);

#[methods]
impl User {
    fn clear(&mut self) {
        self.0.clear();
    }
}

#[interface]
trait Named {
    fn clear(&mut self);
}

fn main() {
    Iface::<dyn Named>::new(Rc::new(RefCell::new(User("Mo".into()))));
}
