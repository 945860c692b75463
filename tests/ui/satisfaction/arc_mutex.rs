use std::sync::{Arc, Mutex};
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
    fn clear(&self);
}

fn main() {
    Iface::<dyn Named>::new(Arc::new(Mutex::new(User("Mo".into()))));
}
