#![deny(deprecated)]
use goiface::prelude::*;

#[derive(Implements)]
struct Log;

#[methods]
impl Log {
    fn level(&self) -> u8 {
        3
    }
}

#[derive(Implements)]
struct Server {
    #[embed]
    log: Option<Box<Log>>,
}

fn main() {}
