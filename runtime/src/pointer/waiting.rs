//! Waits for a lock that is taken, unless that would never end.

#![forbid(unsafe_code)]

use super::held;
use crate::descriptor::structure::Busy;
use alloc::vec::Vec;
use core::time::Duration;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;

/// How long a reader sleeps between two looks at a lock.
pub(super) const POLL: Duration = Duration::from_micros(50);

/// A thread that waits while it holds other locks. Only such threads can form a deadlock.
struct Waiter {
    thread: usize,
    wants: usize,
    /// Sorted.
    holds: Vec<usize>,
    /// It only reads, so it fails in the place of a call.
    gives_way: bool,
}

struct Waiters(Vec<Waiter>);

fn waiters() -> MutexGuard<'static, Waiters> {
    static WAITERS: Mutex<Waiters> = Mutex::new(Waiters(Vec::new()));
    WAITERS.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Waiters {
    fn holder(&self, lock: usize) -> Option<&Waiter> {
        self.0.iter().find(|waiter| waiter.holds.binary_search(&lock).is_ok())
    }

    /// Whether the thread waits in a circle, which nobody else will leave.
    fn is_stuck(&self, thread: usize) -> bool {
        let this = self.0.iter().find(|waiter| waiter.thread == thread).expect("the waiter is listed");
        let awaited = core::iter::successors(self.holder(this.wants), |waiter| self.holder(waiter.wants));
        let mut candidates = awaited.take(self.0.len()).take_while(|it| this.gives_way || !it.gives_way);
        candidates.any(|waiter| waiter.thread == thread)
    }

    fn remove(&mut self, thread: usize) {
        self.0.retain(|waiter| waiter.thread != thread);
        if self.0.is_empty() {
            self.0.shrink_to_fit();
        }
    }
}

/// Takes a lock that was just found taken. `take` waits for it, and `try_take` does not.
pub(super) fn wait<Guard>(
    wants: usize,
    gives_way: bool,
    take: impl FnOnce() -> Guard,
    try_take: impl Fn() -> Option<Guard>,
) -> Result<Guard, Busy> {
    let Some(mut waiting) = Waiting::begin(wants, gives_way)? else { return Ok(take()) };
    if !gives_way {
        return Ok(take());
    }
    // The call that closes a circle wakes nobody, so a reader must keep looking.
    loop {
        if let Some(guard) = try_take() {
            return Ok(guard);
        }
        thread::sleep(POLL);
        waiting = waiting.go_on(waiters())?;
    }
}

/// This thread's place among the waiters.
struct Waiting(usize);

impl Waiting {
    /// `None` if the thread holds nothing.
    fn begin(wants: usize, gives_way: bool) -> Result<Option<Self>, Busy> {
        let mut holds = held::all();
        holds.sort_unstable();
        if holds.binary_search(&wants).is_ok() {
            return Err(Busy::InUse);
        }
        if holds.is_empty() {
            return Ok(None);
        }
        let (thread, mut waiters) = (held::thread(), waiters());
        waiters.0.push(Waiter { thread, wants, holds, gives_way });
        Self(thread).go_on(waiters).map(Some)
    }

    /// It leaves under the lock that it looked under, so that only one waiter of a circle fails.
    fn go_on(self, mut waiters: MutexGuard<'_, Waiters>) -> Result<Self, Busy> {
        if !waiters.is_stuck(self.0) {
            return Ok(self);
        }
        waiters.remove(self.0);
        core::mem::forget(self);
        Err(Busy::Deadlock)
    }
}

impl Drop for Waiting {
    fn drop(&mut self) {
        waiters().remove(self.0);
    }
}
