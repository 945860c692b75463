use goiface::prelude::*;

#[interface]
trait Close {
    fn close(self) {}
}

impl Close for u32 {
    fn close(self) { println!("closed") }
}

fn main() {
    Iface::<dyn Close>::new(std::rc::Rc::new(5u32));
}
