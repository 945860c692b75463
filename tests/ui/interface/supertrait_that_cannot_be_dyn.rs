use goiface::prelude::*;
use std::hash::Hash;

#[interface]
trait Key: Hash {
    fn text(&self) -> String;
    fn into_text(self: Box<Self>) -> String;
}

#[interface]
trait SortedKey: Key {
    async fn rank(&self) -> u8;
}

fn main() {}
