//! Uses goiface without `std`. Built alone, with `cargo test -p bare`, goiface has no `std` either.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::{vec, vec::Vec};
use goiface::fmt::{errorf, sprintf};
use goiface::prelude::*;
use goiface::{errors, heap, reflect, sort};

#[derive(Implements, Clone, PartialEq)]
struct Numbers(Vec<i32>);

#[methods]
impl Numbers {
    fn len(&self) -> usize;
    fn swap(&mut self, i: usize, j: usize);

    fn less(&self, i: usize, j: usize) -> bool {
        self.0[i] < self.0[j]
    }

    fn push(&mut self, value: Any) {
        self.0.extend(value.assert_into::<i32>());
    }

    fn pop(&mut self) -> Any {
        self.0.pop().map_or(Any::nil(), Any::from)
    }
}

#[derive(Implements, Clone, PartialEq)]
struct Queue(u8, #[embed] Numbers);

pub fn report() -> String {
    let mut queue = any!(Queue(0, Numbers(vec![3, 1, 2])));
    let before = queue.clone();
    let least = type_switch!(mut v = &mut queue {
        dyn heap::Interface => {
            sort::sort(&mut v);
            heap::pop(&mut v)
        }
        _ => Any::nil(),
    });
    let cause = errors::new("empty");
    let error = errorf!("%v: %w", BTreeMap::from([("least", least)]), &cause);
    sprintf!(
        "%v %v %t %t %t",
        queue,
        error,
        errors::is(&error, &cause),
        queue == before,
        reflect::deep_equal(&queue, &queue)
    )
}

#[test]
fn the_library_works_without_std() {
    assert_eq!(report(), "{0 [2 3]} map[least:1]: empty true false true");
}

#[test]
fn a_ptr_is_shared_without_std() {
    let numbers = Ptr::new(Numbers(vec![3, 1, 2]));
    sort::sort(&mut any!(numbers.clone()).assert_into::<dyn sort::Interface>().unwrap());
    assert_eq!(sprintf!("%v", numbers), "&[1 2 3]");
}

#[test]
fn printing_a_cycle_ends_without_std() {
    #[derive(Debug)]
    struct Node(Vec<Ptr<Node>>);

    let node = Ptr::new(Node(vec![]));
    node.borrow_mut().0 = vec![node.clone(); 3];
    for _ in 0..2 {
        let text = alloc::format!("{node:?}");
        assert!(text.starts_with("Node([") && text.len() < 10_000, "{text}");
    }
}

#[test]
fn an_async_method_needs_no_std_and_no_executor() {
    use core::task::{Context, Poll, Waker};

    #[derive(Implements)]
    struct Sensor(u8);
    #[methods(async)]
    impl Sensor {
        async fn read(&self, offset: &u8) -> u8 {
            self.0 + offset
        }
    }
    #[interface]
    trait Readable {
        async fn read(&self, offset: &u8) -> u8;
    }
    let sensor = any!(Sensor(1)).assert_into::<dyn Readable>().unwrap();
    let polled = core::pin::pin!(sensor.read(&2)).poll(&mut Context::from_waker(Waker::noop()));
    assert_eq!(polled, Poll::Ready(3));
}
