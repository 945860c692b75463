//! `sprintf!`, `io::copy` and `sort`, each through interface values as in Go.

use crate::data::{Order, Pass, pass};
use goiface::fmt::sprintf;
use goiface::prelude::*;
use goiface::{io, sort};
use std::hint::black_box;

/// Bytes that are copied for each element of the order.
const COPIED: usize = 1024;

/// Neither has an upgrade, so `copy` runs its own loop.
#[derive(Implements)]
struct Source(&'static [u8]);
#[derive(Implements)]
struct Sink(Vec<u8>);
#[derive(Implements)]
struct Numbers(Vec<f64>);

#[methods]
impl Source {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        std::io::Read::read(&mut self.0, buf)
    }
}
#[methods]
impl Sink {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        self.0.extend_from_slice(buf);
        Ok(buf.len())
    }
}
#[methods]
impl Numbers {
    fn len(&self) -> usize;
    fn swap(&mut self, i: usize, j: usize);
    fn less(&self, i: usize, j: usize) -> bool {
        self.0[i] < self.0[j]
    }
}

pub fn contender(operation: &str, _: &str, order: Order) -> Option<Pass> {
    let items = order.items(8);
    Some(match operation {
        "sprintf" => pass(items, |item| {
            let text = sprintf!(
                "%s has %d parts, %5x, %.2f kg, %v",
                "crate",
                item.x as i64,
                item.kind,
                item.x / item.y,
                item.kind > 3
            );
            (text.len() + usize::from(text.as_bytes()[text.len() - 12])) as f64
        }),
        "copy" => {
            let (bytes, mut sink) =
                (&*vec![7; COPIED * items.len()].leak(), Iface::<dyn io::Writer>::new(Sink(Vec::new())));
            Box::new(move || {
                sink.assert_mut::<Sink>().unwrap().0.clear();
                io::copy(black_box(&mut sink), black_box(&mut Source(bytes))).unwrap()
            })
        }
        "sort" => Box::new(move || {
            let mut data = Iface::<dyn sort::Interface>::new(Numbers(
                items.iter().map(|item| 1000.0 * item.x + item.y).collect(),
            ));
            sort::sort(black_box(&mut data));
            data.assert::<Numbers>()
                .unwrap()
                .0
                .iter()
                .fold(0, |sum: u64, number| sum.wrapping_mul(31).wrapping_add(*number as u64))
        }),
        _ => return None,
    })
}
