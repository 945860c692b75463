//! What must not allocate, under an allocator that counts.

#[path = "support/executor.rs"]
mod executor;

use executor::{block_on, pause};
use geometry::{Labelled, Scalable, Shape};
use goiface::prelude::*;
use shapes::{Card, Rect, Tile};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;
use std::io::Write;

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: it only counts what the system's allocator does.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promise is the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        // SAFETY: as in `alloc`.
        unsafe { System.dealloc(memory, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations<T>(action: impl FnOnce() -> T) -> usize {
    let before = ALLOCATIONS.get();
    black_box(action());
    ALLOCATIONS.get() - before
}

#[test]
fn two_words_are_stored_and_called_without_allocating_even_when_cold() {
    assert_eq!(allocations(|| black_box(Iface::<dyn Shape>::new(Rect(1.0, 2.0))).area()), 0);
    assert_eq!(allocations(|| any!(any!([0_usize; 2])).clone().assert::<u8>().is_ok()), 0);
    assert_eq!(allocations(|| any!([0_u8; 2 * size_of::<usize>() + 1])), 1);
}

#[test]
fn a_pointer_is_stored_and_called_without_allocating() {
    #[interface]
    trait Measured {
        fn area(&self) -> f64;
    }
    assert_eq!(allocations(|| Iface::<dyn Measured>::from(Ptr::new(Rect(1.0, 2.0))).area()), 1);
    let (ptr, sync_ptr) = (Ptr::new(Rect(1.0, 2.0)), SyncPtr::new(Rect(1.0, 2.0)));
    assert_eq!(allocations(|| black_box(Iface::<dyn Measured>::from(ptr.clone())).clone().area()), 0);
    assert_eq!(allocations(|| black_box(Iface::<dyn Measured>::from(sync_ptr.clone())).clone().area()), 0);
}

#[test]
fn a_future_of_up_to_128_bytes_allocates_nothing_and_a_larger_one_once() {
    #[interface]
    trait Job {
        async fn run(&self) -> usize;
    }
    #[derive(Implements)]
    struct Holding<const BYTES: usize>;
    #[methods(async)]
    impl<const BYTES: usize> Holding<BYTES> {
        async fn run(&self) -> usize {
            let held = [0_u8; BYTES];
            pause().await;
            black_box(&held).len()
        }
    }
    #[derive(Implements)]
    struct Outer(u8, #[embed] Iface<dyn Job>);

    fn size_and_allocations<const BYTES: usize>() -> (usize, [usize; 3]) {
        let direct = || Iface::<dyn Job>::new(Holding::<BYTES>);
        let routes = [direct(), Iface::new(Box::new(Holding::<BYTES>)), Outer(0, direct()).into()];
        (size_of_val(&Holding::<BYTES>.run()), routes.map(|job| allocations(|| block_on(job.run()))))
    }
    let sizes = [
        size_and_allocations::<0>,
        size_and_allocations::<88>,
        size_and_allocations::<96>,
        size_and_allocations::<104>,
        size_and_allocations::<1000>,
    ]
    .map(|it| it());
    assert!(
        sizes.iter().any(|(size, _)| *size == 128) && sizes.iter().any(|(size, _)| *size == 136),
        "{sizes:?}"
    );
    assert!(sizes.iter().all(|(size, counts)| *counts == [usize::from(*size > 128); 3]), "{sizes:?}");
}

#[test]
fn warm_assertions_upcasts_and_switches_do_not_allocate() {
    let values = [any!(Rect(1.0, 2.0)), any!(Tile(1)), any!(Card::new(1.0)), any!(1), Any::nil()];
    let work = || {
        let each = values.iter().map(|value| {
            let label = value.assert::<dyn Shape>().unwrap_or_default().upcast::<dyn Labelled>();
            let arm = type_switch!(v = value { dyn Scalable if v.is_nil() => 0, Tile => 1, dyn Shape => 2, nil => 3, _ => 4 });
            arm + usize::from(label.is_nil())
        });
        each.sum::<usize>()
    };
    assert!(allocations(work) > 0);
    assert_eq!(allocations(work), 0);
}

#[test]
fn an_assert_error_displays_without_allocating() {
    let (value, mut text) = (any!(Tile(1)), [0; 300]);
    let errors = [value.assert::<dyn Shape>().unwrap_err(), value.assert::<Vec<Rect>>().unwrap_err()];
    assert_eq!(allocations(|| write!(&mut text[..], "{errors:?}").unwrap()), 0);
}

#[test]
fn a_chain_of_conversions_stops_making_itabs() {
    #[interface]
    trait Twin {
        fn label(&self) -> &str;
    }
    let circle = |rounds| {
        let start = Iface::<dyn Labelled>::new(Tile(1));
        (0..rounds).fold(start, |value, round| match round % 2 {
            0 => value.upcast::<dyn Twin>().upcast(),
            _ => value.assert_into::<dyn Twin>().unwrap().assert_into::<dyn Labelled>().unwrap(),
        })
    };
    circle(6);
    assert_eq!(allocations(|| circle(100)), 0);
}
