//! How the costs grow with arms, types and threads.

use crate::data::{Item, Order, Pass, pass};
use crate::shapes::{self, Shape, assert_and_call};
use goiface::prelude::*;
use std::hint::black_box;

/// Type number `100 * A + 10 * B + C`. `Even` has the second interface, and `Odd` has not.
#[derive(Implements)]
struct Even<const A: usize, const B: usize, const C: usize>(f64, f64);
#[derive(Implements)]
struct Odd<const A: usize, const B: usize, const C: usize>(f64, f64);

#[methods]
impl<const A: usize, const B: usize, const C: usize> Even<A, B, C> {
    fn area(&self) -> f64 {
        self.0 * (100 * A + 10 * B + C) as f64 + self.1
    }
    fn volume(&self) -> f64 {
        self.0 + (100 * A + 10 * B + C) as f64
    }
}
#[methods]
impl<const A: usize, const B: usize, const C: usize> Odd<A, B, C> {
    fn area(&self) -> f64 {
        self.0 * (100 * A + 10 * B + C) as f64 + self.1
    }
}

type Maker = fn(Item) -> Iface<dyn Shape>;

macro_rules! by_digit {
    ($digit:expr, $function:ident[$($known:ident),*], $item:expr) => {
        ([$function::<$($known,)* 0>, $function::<$($known,)* 1>, $function::<$($known,)* 2>, $function::<$($known,)* 3>,
            $function::<$($known,)* 4>, $function::<$($known,)* 5>, $function::<$($known,)* 6>, $function::<$($known,)* 7>,
            $function::<$($known,)* 8>, $function::<$($known,)* 9>] as [Maker; 10])[$digit]($item)
    };
}

fn make(item: Item) -> Iface<dyn Shape> {
    fn tens<const A: usize>(item: Item) -> Iface<dyn Shape> {
        by_digit!(item.kind / 10 % 10, ones[A], item)
    }
    fn ones<const A: usize, const B: usize>(item: Item) -> Iface<dyn Shape> {
        by_digit!(item.kind % 10, value[A, B], item)
    }
    fn value<const A: usize, const B: usize, const C: usize>(Item { x, y, .. }: Item) -> Iface<dyn Shape> {
        if const { C.is_multiple_of(2) } { Even::<A, B, C>(x, y).into() } else { Odd::<A, B, C>(x, y).into() }
    }
    by_digit!(item.kind / 100, tens[], item)
}

/// The function is generic, as the target asks. `black_box` keeps the arms from merging into arithmetic.
macro_rules! switch {
    ($name:ident: $($tens:literal $even:literal $odd:literal),*) => {
        #[inline(always)]
        fn $name<const A: usize>(shape: &Iface<dyn Shape>) -> f64 {
            type_switch!(v = shape {
                $(Even<A, $tens, $even> => { black_box(()); v.area() } Odd<A, $tens, $odd> => { black_box(()); v.area() })*
                _ => 0.0
            })
        }
    };
}
switch!(eight: 0 0 1, 0 2 3, 0 4 5, 0 6 7);
switch!(sixty_four:
    0 0 1, 0 2 3, 0 4 5, 0 6 7, 0 8 9, 1 0 1, 1 2 3, 1 4 5, 1 6 7, 1 8 9, 2 0 1, 2 2 3, 2 4 5, 2 6 7, 2 8 9, 3 0 1,
    3 2 3, 3 4 5, 3 6 7, 3 8 9, 4 0 1, 4 2 3, 4 4 5, 4 6 7, 4 8 9, 5 0 1, 5 2 3, 5 4 5, 5 6 7, 5 8 9, 6 0 1, 6 2 3
);

/// Asserts on `threads` threads at once. Each makes many passes, so that starting it costs little.
fn threaded(order: Order, threads: usize) -> Pass {
    let (values, passes) = (shapes::values(order), THREAD_ELEMENTS / order.len());
    Box::new(move || {
        let one_pass = || {
            black_box(&values)
                .iter()
                .fold(0_u64, |sum, value| sum.wrapping_add(assert_and_call(value).to_bits()))
        };
        std::thread::scope(|scope| {
            let threads: Vec<_> = (0..threads)
                .map(|_| scope.spawn(|| (0..passes).fold(0, |_, _| black_box(one_pass()))))
                .collect();
            threads.into_iter().fold(0, |_, thread| thread.join().unwrap())
        })
    })
}

pub const THREAD_ELEMENTS: usize = 1 << 22;

pub fn contender(operation: &str, name: &str, order: Order) -> Option<Pass> {
    let values = |kinds| order.items(kinds).into_iter().map(make).collect();
    Some(match (operation, name) {
        ("switch 8 of many", "goiface") => pass(values(8), eight::<0>),
        ("switch 64", "goiface") => pass(values(64), sixty_four::<0>),
        ("1000 types", "goiface") => pass(values(1000), assert_and_call),
        ("threads", "one") => threaded(order, 1),
        ("threads", "two") => threaded(order, 2),
        _ => return None,
    })
}
