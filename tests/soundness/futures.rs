//! The future of an `async` method stays where it was first polled, and is dropped exactly once.

use crate::executor::{block_on, pause};
use goiface::prelude::*;
use std::hint::black_box;
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::task::{Context, Poll, Waker};

/// Its count tells how many are alive.
type Token = Arc<String>;

#[derive(Clone, Copy, PartialEq)]
enum End {
    Well,
    PanicAtOnce,
    PanicLater,
    PanicInDrop,
}

struct Bomb(End);
impl Drop for Bomb {
    fn drop(&mut self) {
        assert!(self.0 != End::PanicInDrop);
    }
}

#[interface]
trait Job {
    async fn run(&self, token: Token, end: End) -> Token;
}

#[interface]
trait CheckedJob {
    #[requires(!token.is_empty())]
    async fn run(&self, token: Token, end: End) -> Token;
}

/// Its future holds a `T`, and a pointer to that.
#[derive(Implements)]
struct Holding<T>(std::marker::PhantomData<T>);

#[methods(async)]
impl<T: Default + Send + Sync> Holding<T> {
    async fn run(&self, token: Token, end: End) -> Token {
        assert!(end != End::PanicAtOnce);
        let (held, _bomb) = (T::default(), Bomb(end));
        let (inside, address) = (&held, (&raw const held).addr());
        assert!(black_box(address).is_multiple_of(align_of::<T>()));
        pause().await;
        assert!(end != End::PanicLater);
        assert_eq!([(&raw const held).addr(), (&raw const *inside).addr()], [address; 2]);
        token.clone()
    }
}

#[derive(Default)]
#[repr(align(32))]
struct Aligned(#[allow(dead_code)] u8);

#[derive(Default)]
#[repr(align(256))]
struct WidelyAligned(#[allow(dead_code)] u8);

/// Each kind of future, once as it is and once inside that of a contract.
fn jobs() -> Vec<Iface<dyn Job>> {
    #[derive(Implements)]
    struct Checking(#[embed] Iface<dyn CheckedJob>);
    fn both<T: Default + Send + Sync + 'static>() -> [Iface<dyn Job>; 2] {
        let holding = || Holding::<T>(std::marker::PhantomData);
        [holding().into(), Checking(holding().into()).into()]
    }
    let all = [both::<u8>, both::<[u64; 8]>, both::<[[u64; 32]; 4]>, both::<Aligned>, both::<WidelyAligned>];
    all.iter().flat_map(|both| both()).collect()
}

fn poll<F: Future>(future: Pin<&mut F>) -> Poll<F::Output> {
    future.poll(&mut Context::from_waker(Waker::noop()))
}

#[test]
fn a_future_is_dropped_once_whenever_it_ends() {
    let token = Token::new("token".into());
    for (job, polls) in jobs().iter().flat_map(|job| (0..=2).map(move |polls| (job, polls))) {
        let mut moved = Box::pin(black_box(job.run(token.clone(), End::Well)));
        let results: Vec<_> = (0..polls).map(|_| poll(moved.as_mut())).collect();
        assert_eq!((Arc::strong_count(&token), results.iter().any(Poll::is_ready)), (2, polls == 2));
        drop((results, moved));
        assert_eq!(Arc::strong_count(&token), 1);
    }
}

#[test]
fn a_future_is_aligned_wherever_the_call_lies() {
    for job in jobs() {
        let call = |text: &str| job.run(Token::new(text.into()), End::Well);
        let mut calls = [pin!(call("a")), pin!(call("b")), pin!(call("c")), pin!(call("d"))];
        assert!(calls.iter_mut().all(|call| poll(call.as_mut()).is_pending()));
        assert_eq!(calls.map(|call| block_on(call).to_string()).concat(), "abcd");
    }
}

#[test]
fn a_leaked_future_lets_its_receiver_go() {
    let job = jobs().remove(0);
    let token = Token::new("token".into());
    let mut never_polled = std::mem::ManuallyDrop::new(job.run(token.clone(), End::Well));
    black_box(&mut never_polled);
    drop(job);
    assert_eq!(Arc::strong_count(&token), 2);
    // What the future holds is leaked with it, so valgrind must be able to reach that.
    static LEAKED: std::sync::OnceLock<Token> = std::sync::OnceLock::new();
    LEAKED.get_or_init(|| token);
}

#[test]
fn a_method_may_recur_through_its_interface() {
    #[interface]
    trait Tree: Sync {
        async fn path(&self, prefix: &str) -> Vec<String>;
    }
    #[derive(Implements)]
    struct Node(Vec<Iface<dyn Tree>>);
    #[methods(async)]
    impl Node {
        async fn path(&self, prefix: &str) -> Vec<String> {
            let mut paths = vec![prefix.to_owned()];
            for (index, child) in self.0.iter().enumerate() {
                pause().await;
                paths.extend(child.path(&format!("{prefix}{index}")).await);
            }
            paths
        }
    }
    fn tree(depth: usize) -> Iface<dyn Tree> {
        Node((0..depth.min(2)).map(|_| tree(depth - 1)).collect()).into()
    }
    assert_eq!(block_on(tree(2).path("/")), ["/", "/0", "/00", "/1", "/10"]);
    let deep = tree(8);
    let mut cancelled = pin!(deep.path("/"));
    assert!((0..7).all(|_| poll(cancelled.as_mut()).is_pending()));
}

#[cfg(panic = "unwind")]
#[test]
fn a_future_is_dropped_once_after_a_panic_and_refuses_further_polls() {
    fn panics<T>(action: impl FnOnce() -> T) -> bool {
        std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).is_err()
    }
    let token = Token::new("token".into());
    for job in jobs() {
        for end in [End::Well, End::PanicAtOnce, End::PanicLater] {
            let mut future = Box::pin(job.run(token.clone(), end));
            assert_eq!(panics(|| block_on(future.as_mut())), end != End::Well);
            assert!(panics(|| poll(future.as_mut())));
            drop(future);
            assert_eq!(Arc::strong_count(&token), 1);
        }
        let mut cancelled = Box::pin(job.run(token.clone(), End::PanicInDrop));
        assert!(poll(cancelled.as_mut()).is_pending() && panics(|| drop(cancelled)));
        assert_eq!(Arc::strong_count(&token), 1);
    }
}
