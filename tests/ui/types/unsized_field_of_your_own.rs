use goiface::prelude::*;

struct Payload([u8]);

#[derive(Implements)]
struct Packet {
    kind: u8,
    pub payload: Payload,
}

#[methods]
impl Packet {
    fn kind(&self) -> u8 {
        self.kind
    }
}

fn main() {}
