//! Go's `container/heap`: a min-heap over any collection, laid out exactly as Go lays it out.
//!
//! ```
//! use goiface::{heap, prelude::*};
//!
//! #[derive(Implements)]
//! struct Numbers(Vec<i32>);
//! #[methods]
//! impl Numbers {
//!     fn len(&self) -> usize;
//!     fn less(&self, i: usize, j: usize) -> bool { self.0[i] < self.0[j] }
//!     fn swap(&mut self, i: usize, j: usize);
//!     fn push(&mut self, value: Any) { self.0.push(value.assert_into::<i32>().unwrap()) }
//!     fn pop(&mut self) -> Any { self.0.pop().map_or(Any::nil(), Any::from) }
//! }
//!
//! let mut numbers = Numbers(vec![5, 2, 8]);
//! heap::init(&mut numbers);
//! heap::push(&mut numbers, 1);
//! assert_eq!(heap::pop(&mut numbers), 1);
//!
//! numbers.0[0] = 9;
//! heap::fix(&mut numbers, 0);
//! assert_eq!(heap::remove(&mut numbers, 0), 5);
//! ```

#![forbid(unsafe_code)]

use crate::sort::{self, sift_down};
use crate::{Any, interface};

/// A collection that can hold a heap. See the [module](self) for an example.
///
/// Its two methods only add and remove at the end. To use the heap, call the module's functions.
#[interface]
pub trait Interface: sort::Interface {
    /// Appends an element.
    fn push(&mut self, value: Any);
    /// Removes the last element.
    fn pop(&mut self) -> Any;
}

fn sift_up(heap: &mut (impl Interface + ?Sized), mut node: usize) {
    while node > 0 && heap.less(node, (node - 1) / 2) {
        heap.swap((node - 1) / 2, node);
        node = (node - 1) / 2;
    }
}

/// Restores the order of the first `len` elements, of which only `node` is out of place.
fn settle(heap: &mut (impl Interface + ?Sized), node: usize, len: usize) {
    if sift_down(heap, 0, node, len) == node {
        sift_up(heap, node);
    }
}

#[track_caller]
fn checked_len(heap: &(impl Interface + ?Sized), index: usize) -> usize {
    let len = heap.len();
    assert!(index < len, "heap index {index} is out of range for length {len}");
    len
}

/// Makes a heap of the elements, in O(n).
#[doc(alias = "Init")]
pub fn init(heap: &mut (impl Interface + ?Sized)) {
    let len = heap.len();
    for node in (0..len / 2).rev() {
        sift_down(heap, 0, node, len);
    }
}

/// Adds an element, in O(log n).
#[doc(alias = "Push")]
pub fn push(heap: &mut (impl Interface + ?Sized), value: impl Into<Any>) {
    heap.push(value.into());
    sift_up(heap, heap.len().saturating_sub(1));
}

/// Removes the least element, in O(log n).
///
/// # Panics
/// If the heap is empty.
#[doc(alias = "Pop")]
#[track_caller]
pub fn pop(heap: &mut (impl Interface + ?Sized)) -> Any {
    remove(heap, 0)
}

/// Removes the element at `index`, in O(log n).
///
/// # Panics
/// If there is none.
#[doc(alias = "Remove")]
#[track_caller]
pub fn remove(heap: &mut (impl Interface + ?Sized), index: usize) -> Any {
    let last = checked_len(heap, index) - 1;
    if index < last {
        heap.swap(index, last);
        settle(heap, index, last);
    }
    heap.pop()
}

/// Restores the heap after the element at `index` has changed, in O(log n).
///
/// # Panics
/// If there is none. As in Go, index 0 of an empty heap does nothing.
#[doc(alias = "Fix")]
#[track_caller]
pub fn fix(heap: &mut (impl Interface + ?Sized), index: usize) {
    if (index, heap.len()) != (0, 0) {
        settle(heap, index, checked_len(heap, index));
    }
}
