use goiface::prelude::*;
use std::ops;

#[interface]
trait Table<K>: ops::Index<K> + Unpin {}

fn main() {}
