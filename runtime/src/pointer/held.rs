//! The locks that this thread holds, by address. A std `Mutex` does not tell who holds it.

#![forbid(unsafe_code)]

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::any::Any;
use core::cell::{Cell, RefCell};
use core::marker::PhantomData;
use core::mem::{self, ManuallyDrop};
use std::rc::{Rc, Weak};

const INLINE: usize = 16;

/// It has no destructor, so it is quick to reach, and still there while the thread ends. Each collection
/// frees its memory when it runs empty.
struct Locks {
    count: Cell<usize>,
    first: [Cell<usize>; INLINE],
    rest: ManuallyDrop<RefCell<Vec<usize>>>,
    /// What keeps each lock that is held for reading.
    read: ManuallyDrop<RefCell<BTreeMap<usize, Weak<dyn Any>>>>,
}

std::thread_local! {
    static LOCKS: Locks = const {
        Locks {
            count: Cell::new(0),
            first: [const { Cell::new(0) }; INLINE],
            rest: ManuallyDrop::new(RefCell::new(Vec::new())),
            read: ManuallyDrop::new(RefCell::new(BTreeMap::new())),
        }
    };
}

impl Locks {
    fn exclusive(&self) -> Vec<usize> {
        let first = self.first.iter().take(self.count.get()).map(Cell::get);
        first.chain(self.rest.borrow().iter().copied()).collect()
    }

    #[cold]
    fn push_beyond(&self, address: usize) {
        self.rest.borrow_mut().push(address);
    }

    /// Puts the last address in the place of this one.
    #[cold]
    fn remove_anywhere(&self, address: usize) {
        let mut rest = self.rest.borrow_mut();
        let last = rest.pop().unwrap_or_else(|| self.first[self.count.get()].get());
        if last != address {
            match rest.iter_mut().rfind(|held| **held == address) {
                Some(place) => *place = last,
                None => {
                    self.first.iter().find(|held| held.get() == address).iter().for_each(|it| it.set(last))
                }
            }
        }
        if rest.is_empty() {
            rest.shrink_to_fit();
        }
    }
}

/// Records a lock for as long as it lives.
pub(super) struct Held(usize, PhantomData<std::sync::MutexGuard<'static, ()>>);

impl Held {
    #[inline(always)]
    pub(super) fn new(address: usize) -> Self {
        LOCKS.with(|locks| {
            let index = locks.count.replace(locks.count.get() + 1);
            locks.first.get(index).map_or_else(|| locks.push_beyond(address), |place| place.set(address));
        });
        Self(address, PhantomData)
    }
}

impl Drop for Held {
    #[inline(always)]
    fn drop(&mut self) {
        LOCKS.with(|locks| {
            let last = locks.count.get() - 1;
            locks.count.set(last);
            if locks.first.get(last).map(Cell::get) != Some(self.0) {
                locks.remove_anywhere(self.0);
            }
        });
    }
}

/// Tells this thread from all others that are running.
pub(super) fn thread() -> usize {
    LOCKS.with(|locks| core::ptr::from_ref(locks).addr())
}

pub(super) fn all() -> Vec<usize> {
    LOCKS.with(|locks| [locks.exclusive(), locks.read.borrow().keys().copied().collect()].concat())
}

/// What keeps this lock for reading, if anything on this thread does.
pub(super) fn reader(address: usize) -> Option<Rc<dyn Any>> {
    LOCKS.with(|locks| locks.read.borrow().get(&address)?.upgrade())
}

pub(super) fn add_reader(address: usize, keeper: &Rc<dyn Any>) {
    LOCKS.with(|locks| locks.read.borrow_mut().insert(address, Rc::downgrade(keeper)));
}

pub(super) fn remove_reader(address: usize) {
    LOCKS.with(|locks| {
        let mut read = locks.read.borrow_mut();
        read.remove(&address);
        if read.is_empty() {
            mem::take(&mut *read);
        }
    });
}
