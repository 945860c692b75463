#![allow(warnings)]
use goiface::prelude::*;
macro_rules! me {
    () => {
        Self
    };
}
trait Helper: Send {}
impl Helper for () {}
impl Helper for JobVTable {}
impl<I: ?Sized + Send, S> Helper for goiface::__private::Handle<I, S> {}
#[interface]
trait Job
where
    me!(): Helper,
{
    fn run(&self);
}
#[derive(Implements)]
struct Local(std::rc::Rc<u8>);
#[methods]
impl Local {
    fn run(&self) {
        println!("Rc cloned on {:?}", {
            let _ = self.0.clone();
            std::thread::current().id()
        })
    }
}
fn main() {
    let rc = std::rc::Rc::new(1);
    let job = any!(Local(rc.clone())).assert_into::<dyn Job>().unwrap();
    std::thread::spawn(move || (*job).run()).join().unwrap();
}
