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
    fn name(&self) -> String;
}

fn main() {
    Iface::<dyn Named>::new(Ptr::new(User("Mo".into())));
}
