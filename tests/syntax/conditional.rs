#![allow(clippy::non_minimal_cfg)]

use goiface::prelude::*;

#[interface]
trait Meter<#[cfg(any())] Gone, #[cfg(all())] T> {
    #[cfg(any())]
    fn gone(&self) -> Missing;
    #[cfg(any())]
    const GONE: Missing;
    #[cfg(any())]
    fn read(&self) -> Missing;
    #[cfg(not(any()))]
    #[cfg_attr(all(), requires(scale > 0), doc = "Reads.")]
    fn read(&self, #[cfg(any())] gone: Missing, #[cfg(all())] scale: u8) -> T;
    #[cfg_attr(all(), cfg(any()))]
    fn also_gone(&self);
}

#[derive(Implements)]
#[cfg_attr(all(), implements(Meter<u8>))]
struct Gauge(#[cfg(any())] Missing, #[cfg_attr(all(), embed)] Dial);

#[derive(Implements)]
enum Dial {
    #[cfg(any())]
    Gone(Missing),
    At(#[cfg(any())] Missing, u8),
}

#[methods]
impl Dial {
    #[cfg(any())]
    fn gone(&self) -> Missing;
    #[cfg(any())]
    pub fn read(&self) -> Missing {}
    #[cfg(all())]
    pub fn read(&self, #[cfg(any())] gone: Missing, scale: u8) -> u8 {
        #[cfg(any())]
        missing();
        let Self::At(at) = self;
        self.times(*at, scale)
    }
    #[cfg_attr(all(), methods(skip))]
    fn times(&self, a: u8, b: u8) -> u8 {
        a * b
    }
}

#[test]
fn conditions_apply_wherever_rust_allows_them() {
    let reading = type_switch!(v = any!(Gauge(Dial::At(3))) {
        #[cfg(any())]
        Missing => missing(),
        #[cfg(any())]
        _ => 0,
        #[cfg(all())]
        has! { #[cfg(any())] fn gone(&self) -> Missing; fn read(&self, scale: u8) -> u8; } => v.read(2),
        _ => 0,
    });
    assert_eq!(reading, 6);
}
