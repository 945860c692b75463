use fastrand::Rng;
use goiface::prelude::*;
use goiface::{heap, sort};
use std::cell::{Cell, RefCell};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Ordered by the first of each pair.
#[derive(Implements)]
struct Keyed(Vec<(u32, usize)>);
#[methods]
impl Keyed {
    fn len(&self) -> usize;
    fn swap(&mut self, i: usize, j: usize);
    fn less(&self, i: usize, j: usize) -> bool {
        self.0[i].0 < self.0[j].0
    }
    fn push(&mut self, value: Any) {
        self.0.push((value.assert_into::<u32>().unwrap(), 0));
    }
    fn pop(&mut self) -> Any {
        self.0.pop().unwrap().0.into()
    }
}

#[test]
fn sorting_agrees_with_std() {
    let mut rng = Rng::with_seed(1);
    for round in 0..600 {
        let (len, spread) = (rng.usize(..300), 1 << rng.u32(..12));
        let mut pairs: Vec<_> = (0..len).map(|index| (rng.u32(..spread), index)).collect();
        if round % 3 == 0 {
            pairs[..len / 2].sort_by_key(|pair| Reverse(pair.0));
        }
        let (mut unstable, mut stable) = (Keyed(pairs.clone()), Keyed(pairs.clone()));
        assert_eq!(sort::is_sorted(&unstable), pairs.is_sorted_by_key(|pair| pair.0));
        sort::sort(&mut unstable);
        sort::stable(&mut stable);
        pairs.sort_by_key(|pair| pair.0);
        assert_eq!(stable.0, pairs);
        assert!(unstable.0.is_sorted_by_key(|pair| pair.0));
        unstable.0.sort();
        pairs.sort();
        assert_eq!(unstable.0, pairs);
    }
}

/// A permutation whose comparisons are answered by `judge`, and counted.
#[derive(Implements)]
struct Judged<F> {
    items: Vec<usize>,
    judge: RefCell<F>,
    calls: Cell<usize>,
}
#[methods]
impl<F: FnMut(usize, usize) -> bool> Judged<F> {
    fn len(&self) -> usize {
        self.items.len()
    }
    fn less(&self, i: usize, j: usize) -> bool {
        self.calls.update(|calls| calls + 1);
        self.judge.borrow_mut()(self.items[i], self.items[j])
    }
    fn swap(&mut self, i: usize, j: usize) {
        self.calls.update(|calls| calls + 1);
        self.items.swap(i, j);
    }
}

fn assert_n_log_n(judge: impl FnMut(usize, usize) -> bool + Clone) {
    const LEN: usize = 4096;
    for stable in [false, true] {
        let mut data =
            Judged { items: (0..LEN).collect(), judge: RefCell::new(judge.clone()), calls: Cell::new(0) };
        if stable {
            sort::stable(&mut data)
        } else {
            sort::sort(&mut data)
        }
        assert!(data.calls.get() < 8 * LEN * 12, "{} calls", data.calls.get());
        data.items.sort();
        assert!(data.items.into_iter().eq(0..LEN));
    }
}

#[test]
fn an_inconsistent_less_still_ends_soon_with_a_permutation() {
    let mut rng = Rng::with_seed(2);
    assert_n_log_n(move |_, _| rng.bool());
    assert_n_log_n(|_, _| true);
    assert_n_log_n(|a, b| a % 7 <= b % 7);
}

/// It decides each element's rank as late as it can, so that every pivot is among the least.
#[test]
fn an_adversary_cannot_make_sorting_quadratic() {
    let (mut ranks, mut next, mut suspect) = (vec![usize::MAX; 4096], 2, 0);
    (ranks[0], ranks[1]) = (1, 0);
    assert_n_log_n(move |a, b| {
        if ranks[a] == usize::MAX && ranks[b] == usize::MAX {
            ranks[if a == suspect { a } else { b }] = next;
            next += 1;
        }
        suspect = [a, b].into_iter().find(|item| ranks[*item] == usize::MAX).unwrap_or(suspect);
        ranks[a] < ranks[b]
    });
}

#[test]
fn the_heap_agrees_with_std() {
    let mut rng = Rng::with_seed(3);
    let mut ours = Keyed((0..50).map(|_| (rng.u32(..100), 0)).collect());
    let mut model: Vec<u32> = ours.0.iter().map(|pair| pair.0).collect();
    heap::init(&mut ours);
    for _ in 0..3000 {
        let (key, index) = (rng.u32(..100), rng.usize(..model.len().max(1)));
        let mut forget = |key| model.swap_remove(model.iter().position(|known| *known == key).unwrap());
        match rng.u8(..4) {
            0 if !ours.0.is_empty() => {
                let expected = ours.0[index].0;
                assert_eq!(heap::remove(&mut ours, index), forget(expected));
            }
            1 if !ours.0.is_empty() => {
                forget(std::mem::replace(&mut ours.0[index].0, key));
                model.push(key);
                heap::fix(&mut ours, index);
            }
            _ => {
                model.push(key);
                heap::push(&mut ours, key);
            }
        }
        assert_eq!(ours.0.first().map(|pair| pair.0), model.iter().copied().min());
    }
    for key in BinaryHeap::from(model).into_sorted_vec() {
        assert_eq!(heap::pop(&mut ours), key);
    }
}

#[test]
#[should_panic(expected = "heap index 0 is out of range for length 0")]
fn popping_an_empty_heap_says_so() {
    heap::pop(&mut Keyed(Vec::new()));
}

#[test]
fn fixing_the_top_of_an_empty_heap_does_nothing() {
    let mut empty = Keyed(Vec::new());
    heap::fix(&mut empty, 0);
    assert_eq!(
        crate::asking::panic_of(|| heap::fix(&mut empty, 1)),
        "heap index 1 is out of range for length 0"
    );
}
