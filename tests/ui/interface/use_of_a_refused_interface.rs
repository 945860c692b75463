use goiface::prelude::*;
use std::io::Write;

#[interface]
trait Log: Write {
    fn level(&self) -> u8;
}

#[interface]
trait Journal: Log {
    fn rotate(&mut self);
}

fn rotate(log: Iface<dyn Log>) -> u8 {
    match log.assert_into::<dyn Journal>() {
        Ok(mut journal) => {
            journal.rotate();
            journal.upcast::<dyn Log>().level()
        }
        Err(_) => 0,
    }
}

fn main() {}
