use goiface::prelude::*;

use std::panic::UnwindSafe;

#[interface]
trait Loose {}
#[interface]
trait Movable: Unpin {}
#[interface]
trait Safe: UnwindSafe {}
#[interface]
trait Embedder: Loose + Movable {}

#[derive(Implements)]
struct Plain;

fn by_assertion(value: Iface<dyn Loose>) { _ = value.assert::<dyn Embedder>() }
fn by_switch(value: Any) { type_switch!(value { dyn Safe => {} }) }
fn by_upcast(value: Iface<dyn Loose>) { _ = value.upcast::<dyn Movable>() }
fn by_pointer(value: &'static mut Plain) { Iface::<dyn Safe>::new(value); }

fn main() {}
