//! Go's `sort`: orders any collection through `len`, `less` and `swap`.
//!
//! Every function ends, and stays in bounds, even if `less` is inconsistent.
//!
//! ```
//! use goiface::{prelude::*, sort};
//!
//! #[derive(Implements)]
//! struct ByLength(Vec<&'static str>);
//! #[methods]
//! impl ByLength {
//!     fn len(&self) -> usize;
//!     fn less(&self, i: usize, j: usize) -> bool { self.0[i].len() < self.0[j].len() }
//!     fn swap(&mut self, i: usize, j: usize);
//! }
//!
//! let mut words = ByLength(vec!["plum", "fig", "apricot"]);
//! sort::sort(&mut words);
//! assert_eq!(words.0, ["fig", "plum", "apricot"]);
//! assert!(sort::is_sorted(&words));
//!
//! sort::stable(&mut sort::reverse(&mut words));
//! assert_eq!(words.0, ["apricot", "plum", "fig"]);
//! ```

#![forbid(unsafe_code)]

use crate::{Implements, interface, methods};
use alloc::vec::Vec;
use core::ops::Range;

/// A collection that can be ordered by index. See the [module](self) for an example.
#[interface]
#[allow(clippy::len_without_is_empty)]
pub trait Interface {
    /// The number of elements.
    fn len(&self) -> usize;
    /// Whether element `i` must come before element `j`.
    fn less(&self, i: usize, j: usize) -> bool;
    /// Exchanges two elements.
    fn swap(&mut self, i: usize, j: usize);
}

/// Up to this length, insertion beats partitioning.
const SHORT: usize = 12;

/// Sorts in place with O(n log n) calls on any input. Equal elements may change their order.
#[doc(alias = "Sort")]
pub fn sort(data: &mut (impl Interface + ?Sized)) {
    let len = data.len();
    if !is_sorted(data) {
        quicksort(data, 0..len, 2 * len.ilog2());
    }
}

fn quicksort(data: &mut (impl Interface + ?Sized), mut range: Range<usize>, mut patience: u32) {
    while range.len() > SHORT {
        let Some(less_patience) = patience.checked_sub(1) else { return heapsort(data, range) };
        patience = less_patience;
        let pivot = partition(data, range.clone());
        quicksort(data, range.start..pivot, patience);
        range.start = pivot + 1;
    }
    for mut index in range.clone().skip(1) {
        while index > range.start && data.less(index, index - 1) {
            data.swap(index, index - 1);
            index -= 1;
        }
    }
}

fn median(data: &(impl Interface + ?Sized), [a, b, c]: [usize; 3]) -> usize {
    let a_before_b = data.less(a, b);
    if a_before_b == data.less(b, c) {
        b
    } else if a_before_b == data.less(a, c) {
        c
    } else {
        a
    }
}

/// Returns where the pivot ends up. Both scans stop at elements equal to it, which splits ties evenly.
fn partition(data: &mut (impl Interface + ?Sized), Range { start, end }: Range<usize>) -> usize {
    let quarter = (end - start) / 4;
    let mut samples = [start + quarter, start + 2 * quarter, start + 3 * quarter];
    if quarter >= 16 {
        samples = samples.map(|middle| median(data, [middle - quarter / 2, middle, middle + quarter / 2]));
    }
    data.swap(start, median(data, samples));
    let (mut left, mut right) = (start + 1, end - 1);
    loop {
        while left <= right && data.less(left, start) {
            left += 1;
        }
        while left <= right && data.less(start, right) {
            right -= 1;
        }
        if left >= right {
            data.swap(start, right);
            return right;
        }
        data.swap(left, right);
        (left, right) = (left + 1, right - 1);
    }
}

fn heapsort(data: &mut (impl Interface + ?Sized), range: Range<usize>) {
    let (offset, len) = (range.start, range.len());
    let mut greatest_first = reverse(data);
    for root in (0..len / 2).rev() {
        sift_down(&mut greatest_first, offset, root, len);
    }
    for last in (1..len).rev() {
        greatest_first.swap(offset, offset + last);
        sift_down(&mut greatest_first, offset, 0, last);
    }
}

/// Moves `node` down a heap of `len` elements that starts at `offset`. Returns where it ends up.
pub(crate) fn sift_down(
    data: &mut (impl Interface + ?Sized),
    offset: usize,
    mut node: usize,
    len: usize,
) -> usize {
    while node < len / 2 {
        let left = 2 * node + 1;
        let child = left + usize::from(left + 1 < len && data.less(offset + left + 1, offset + left));
        if !data.less(offset + child, offset + node) {
            break;
        }
        data.swap(offset + node, offset + child);
        node = child;
    }
    node
}

/// Sorts so that equal elements keep their order, with O(n log n) calls of `less` and fewer than n
/// of `swap`. It allocates two words for each element.
#[doc(alias = "Stable")]
pub fn stable(data: &mut (impl Interface + ?Sized)) {
    let mut order: Vec<usize> = (0..data.len()).collect();
    merge_sort(data, &mut order, &mut Vec::new());
    // Element `order[place]` belongs at `place`, so each cycle of `order` is one rotation.
    for first in 0..order.len() {
        let mut place = first;
        while order[place] != first && order[place] != place {
            data.swap(place, order[place]);
            place = core::mem::replace(&mut order[place], place);
        }
        order[place] = place;
    }
}

/// Not std's sort, which may panic if `less` is inconsistent.
fn merge_sort(data: &(impl Interface + ?Sized), indexes: &mut [usize], scratch: &mut Vec<usize>) {
    let middle = indexes.len() / 2;
    if middle == 0 {
        return;
    }
    merge_sort(data, &mut indexes[..middle], scratch);
    merge_sort(data, &mut indexes[middle..], scratch);
    scratch.clear();
    scratch.extend(&indexes[..middle]);
    let (mut left, mut right) = (0, middle);
    while left < middle {
        let place = left + right - middle;
        if right < indexes.len() && data.less(indexes[right], scratch[left]) {
            indexes[place] = indexes[right];
            right += 1;
        } else {
            indexes[place] = scratch[left];
            left += 1;
        }
    }
}

/// Whether no element is less than the one before it.
#[doc(alias = "IsSorted")]
pub fn is_sorted(data: &(impl Interface + ?Sized)) -> bool {
    (1..data.len()).all(|index| !data.less(index, index - 1))
}

/// The result of [`reverse`].
#[derive(Implements, Debug)]
pub struct Reverse<'a, T: ?Sized>(&'a mut T);

#[methods]
#[allow(clippy::len_without_is_empty)]
impl<T: Interface + ?Sized> Reverse<'_, T> {
    /// That of the collection.
    #[must_use]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// That of the collection, with `i` and `j` exchanged.
    #[must_use]
    pub fn less(&self, i: usize, j: usize) -> bool {
        self.0.less(j, i)
    }

    /// That of the collection.
    pub fn swap(&mut self, i: usize, j: usize) {
        self.0.swap(i, j);
    }
}

/// A view of `data` in the opposite order.
#[doc(alias = "Reverse")]
pub fn reverse<T: Interface + ?Sized>(data: &mut T) -> Reverse<'_, T> {
    Reverse(data)
}
