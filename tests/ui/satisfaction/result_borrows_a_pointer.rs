use goiface::prelude::*;

#[derive(Implements)]
struct User(String);

#[methods]
impl User {
    fn name(&self) -> &str {
        &self.0
    }
}

#[interface]
trait Named {
    fn name(&self) -> &str;
}

fn main() {
    let _: Iface<dyn Named> = Ptr::new(User("Mo".into())).into();
}
