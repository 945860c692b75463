//! A call of an `async` method that is ready at once, with a small future and with one of 1 KiB.

use crate::data::{Item, Order, Pass};
use goiface::prelude::*;
use std::hint::black_box;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

#[interface]
trait Job {
    async fn small(&self, key: &str) -> f64;
    async fn large(&self, key: &str) -> f64;
}

#[async_trait::async_trait]
trait BoxedJob {
    async fn small(&self, key: &str) -> f64;
    async fn large(&self, key: &str) -> f64;
}

#[dynosaur::dynosaur(DynJob = dyn(box) NativeJob)]
trait NativeJob {
    async fn small(&self, key: &str) -> f64;
    async fn large(&self, key: &str) -> f64;
}

#[derive(Implements)]
struct Worker<const KIND: usize>(f64, f64);

/// Each contender has the same bodies, and wraps no other future.
macro_rules! with_bodies {
    ($($head:tt)*) => {
        $($head)* {
            async fn small(&self, key: &str) -> f64 {
                self.0 * (KIND + key.len()) as f64 + self.1
            }
            async fn large(&self, key: &str) -> f64 {
                let buffer = [KIND as u8; 1024];
                std::future::ready(()).await;
                self.0 * (usize::from(black_box(&buffer)[1000]) + key.len()) as f64 + self.1
            }
        }
    };
}
with_bodies!(#[methods(async)] impl<const KIND: usize> Worker<KIND>);
with_bodies!(#[async_trait::async_trait] impl<const KIND: usize> BoxedJob for Worker<KIND>);
with_bodies!(impl<const KIND: usize> NativeJob for Worker<KIND>);

/// One task awaits a call on each value.
fn awaiting<T: 'static>(values: Vec<T>, pass: impl AsyncFn(&[T]) -> u64 + 'static) -> Pass {
    Box::new(move || match pin!(pass(black_box(&values))).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(checksum) => checksum,
        Poll::Pending => unreachable!("no call waits"),
    })
}

pub fn contender(operation: &str, name: &str, order: Order) -> Option<Pass> {
    macro_rules! passes {
        (@make $kind:ident, $wrap:expr, $x:ident, $y:ident, $($each:literal)*) => {
            match $kind { $($each => $wrap(Worker::<$each>($x, $y)),)* _ => unreachable!() }
        };
        (@each $ty:ty, $values:ident, $method:ident) => {
            awaiting($values, async |values: &[$ty]| {
                let mut sum = 0_u64;
                for value in values {
                    sum = sum.wrapping_add(value.$method("key").await.to_bits());
                }
                sum
            })
        };
        ($ty:ty, $wrap:expr) => {{
            let make = |Item { kind, x, y }| -> $ty {
                passes!(@make kind, $wrap, x, y, 0 1 2 3 4 5 6 7)
            };
            let values = order.items(8).into_iter().map(make).collect();
            if operation == "async" { passes!(@each $ty, values, small) } else { passes!(@each $ty, values, large) }
        }};
    }
    Some(match (operation, name) {
        ("async" | "async 1 KiB", "goiface") => passes!(Iface<dyn Job>, Iface::from),
        ("async" | "async 1 KiB", "async-trait") => passes!(Box<dyn BoxedJob>, Box::new),
        ("async" | "async 1 KiB", "dynosaur") => passes!(Box<DynJob<'static>>, DynJob::new_box),
        _ => return None,
    })
}
