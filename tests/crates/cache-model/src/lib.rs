//! Runs the runtime's own cache source on loom's atomics, through every interleaving with up to three preemptions.

#![cfg(test)]

extern crate alloc;

#[path = "../../../../runtime/src/itab/cache.rs"]
mod cache;

use cache::{Cache, Key};
use loom::cell::UnsafeCell;
use loom::sync::{Arc, atomic};
use std::ptr::{self, NonNull};

fn key(number: usize) -> Key {
    Key { first: 8 * (1 + number / 2), second: number % 2 }
}

/// The value is written without synchronisation, as an itab is, so loom reports a reader that the
/// cache has not ordered after the writer.
fn look_up(cache: &Cache, number: usize) {
    let compute = || {
        let value = Box::new(UnsafeCell::new(usize::MAX));
        // SAFETY: no other thread has the value yet.
        value.with_mut(|value| unsafe { *value = number });
        NonNull::from(Box::leak(value)).cast()
    };
    let found =
        cache.get_at_home::<true>(key(number)).unwrap_or_else(|| cache.get_or_insert(key(number), compute));
    // SAFETY: every value in the cache came from `compute`, and is never freed.
    assert_eq!(unsafe { found.cast::<UnsafeCell<usize>>().as_ref().with(|value| *value) }, number);
}

fn race(warm: usize, first: &'static [usize], second: &'static [usize]) {
    let mut model = loom::model::Builder::new();
    model.preemption_bound = Some(3);
    model.check(move || {
        let cache = Arc::new(Cache(atomic::AtomicPtr::new(ptr::null_mut())));
        (0..warm).for_each(|number| look_up(&cache, number));
        let shared = cache.clone();
        let other = loom::thread::spawn(move || first.iter().for_each(|number| look_up(&shared, *number)));
        second.iter().for_each(|number| look_up(&cache, *number));
        other.join().unwrap();
        (0..warm).for_each(|number| _ = cache.get_or_insert(key(number), || panic!("an old entry was lost")));
        first.iter().chain(second).for_each(|number| look_up(&cache, *number));
    });
}

#[test]
fn two_threads_make_the_first_table() {
    race(0, &[0], &[1, 0]);
}

#[test]
fn two_threads_insert_one_key() {
    race(1, &[2], &[2]);
}

#[test]
fn a_table_grows_under_a_reader_and_a_writer() {
    race(2, &[2, 3], &[0, 3]);
}
