use goiface::prelude::*;

#[derive(Debug)]
struct Bytes([u8]);

#[derive(Debug, Implements)]
#[implements(traits(std::fmt::Debug))]
struct Packet {
    kind: u8,
    payload: Bytes,
}

#[methods(reflect)]
impl Packet {
    pub fn set_kind(&mut self, kind: u8) {
        self.kind = kind;
    }
}

fn main() {}
