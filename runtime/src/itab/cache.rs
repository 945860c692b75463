//! A lock-free hash table that only grows, from one or two addresses to a pointer (invariant 7).
//!
//! Readers never write. A writer claims a bucket by setting its value, and publishes it by setting
//! its key. A full table is copied into a larger one and kept, since readers may still be in it.
//! An entry that loses a race with the copy is only computed once more.

// The loom model includes this file with its own atomics.
use super::atomic::{AtomicPtr, AtomicUsize, Ordering};
use alloc::alloc::{alloc, handle_alloc_error};
use alloc::vec::Vec;
use core::alloc::Layout;
use core::ptr::{self, NonNull};

pub struct Cache(pub(super) AtomicPtr<Table>);

/// `first` is never zero. `second` is zero in every key of a cache that is read with `PAIRED` false.
#[derive(Clone, Copy)]
pub(crate) struct Key {
    pub first: usize,
    pub second: usize,
}

struct Bucket {
    first: AtomicUsize,
    second: AtomicUsize,
    value: AtomicPtr<()>,
}

/// Followed in memory by its buckets, a power of two of them.
pub(super) struct Table {
    hash: Hash,
    claimed: AtomicUsize,
    /// Keeps all older tables, and entries that only they hold, reachable for leak checkers.
    _previous: *mut Table,
}

#[derive(Clone, Copy)]
struct Hash {
    multiplier: usize,
    shift: u32,
}

impl Hash {
    const GOLDEN_RATIO: usize = (0x9E37_79B9_7F4A_7C15_u64 >> (64 - usize::BITS)) as usize | 1;

    #[inline(always)]
    fn home(self, key: Key) -> usize {
        (key.first ^ key.second.rotate_left(17)).wrapping_mul(self.multiplier) >> self.shift
    }

    fn capacity(self) -> usize {
        1 << (usize::BITS - self.shift)
    }

    /// Tries some multipliers, since each collision costs a mispredicted branch ever after.
    fn fitting(capacity: usize, entries: &[(Key, NonNull<()>)]) -> Self {
        let shift = usize::BITS - capacity.trailing_zeros();
        let hash = |attempt| Self { multiplier: Self::GOLDEN_RATIO.wrapping_pow(attempt), shift };
        let collisions = |hash: &Self| {
            let mut taken = alloc::vec![false; capacity];
            entries.iter().filter(|(key, _)| core::mem::replace(&mut taken[hash.home(*key)], true)).count()
        };
        (1..=16).map(hash).min_by_key(collisions).unwrap_or(hash(1))
    }
}

/// Points to a table and its buckets, which are never freed once they are published.
#[derive(Clone, Copy)]
struct TableRef(NonNull<Table>);

impl TableRef {
    fn layout(capacity: usize) -> Layout {
        let buckets =
            Layout::array::<Bucket>(capacity).and_then(|buckets| Layout::new::<Table>().extend(buckets));
        buckets.expect("the table fits in memory").0
    }

    fn allocate(hash: Hash, previous: *mut Table) -> Self {
        let layout = Self::layout(hash.capacity());
        // SAFETY: the layout is not empty, and has room for the table and, right behind it, its buckets.
        unsafe {
            let table =
                NonNull::new(alloc(layout)).unwrap_or_else(|| handle_alloc_error(layout)).cast::<Table>();
            table.write(Table { hash, claimed: AtomicUsize::new(0), _previous: previous });
            for index in 0..hash.capacity() {
                let (first, second) = (AtomicUsize::new(0), AtomicUsize::new(0));
                let bucket = Bucket { first, second, value: AtomicPtr::new(ptr::null_mut()) };
                table.add(1).cast::<Bucket>().add(index).write(bucket);
            }
            Self(table)
        }
    }

    #[inline(always)]
    fn table(&self) -> &Table {
        // SAFETY: a table outlives every `TableRef` to it.
        unsafe { self.0.as_ref() }
    }

    #[inline(always)]
    fn buckets(&self) -> &[Bucket] {
        // SAFETY: `allocate` wrote that many buckets there.
        unsafe { core::slice::from_raw_parts(self.0.add(1).cast().as_ptr(), self.table().hash.capacity()) }
    }

    #[inline(always)]
    fn home(&self, key: Key) -> &Bucket {
        // SAFETY: the shift keeps the index below the capacity.
        unsafe { self.0.add(1).cast::<Bucket>().add(self.table().hash.home(key)).as_ref() }
    }

    fn probe(&self, key: Key) -> impl Iterator<Item = &Bucket> {
        let (before, from_home) = self.buckets().split_at(self.table().hash.home(key));
        from_home.iter().chain(before)
    }

    /// Fails if the table is better replaced by a larger one.
    fn insert(&self, key: Key, value: NonNull<()>, insist: bool) -> bool {
        let (capacity, claimed) =
            (self.table().hash.capacity(), self.table().claimed.load(Ordering::Relaxed));
        let collides = !self.home(key).value.load(Ordering::Relaxed).is_null();
        let crowded = 2 * claimed >= capacity || collides && capacity < 8 * claimed.min(128);
        let claim = |bucket: &&Bucket| {
            bucket
                .value
                .compare_exchange(ptr::null_mut(), value.as_ptr(), Ordering::Relaxed, Ordering::Relaxed)
                .is_ok()
        };
        let Some(bucket) = (insist || !crowded).then(|| self.probe(key).find(claim)).flatten() else {
            return false;
        };
        bucket.second.store(key.second, Ordering::Relaxed);
        bucket.first.store(key.first, Ordering::Release);
        self.table().claimed.fetch_add(1, Ordering::Relaxed);
        true
    }
}

impl Bucket {
    #[inline(always)]
    fn get<const PAIRED: bool>(&self, key: Key) -> Option<NonNull<()>> {
        let found = self.first.load(Ordering::Acquire) == key.first
            && (!PAIRED || self.second.load(Ordering::Relaxed) == key.second);
        // SAFETY: the value, never null, was written before the key that was just acquired.
        found.then(|| unsafe { NonNull::new_unchecked(self.value.load(Ordering::Relaxed)) })
    }

    fn entry(&self) -> Option<(Key, NonNull<()>)> {
        let first = Some(self.first.load(Ordering::Acquire)).filter(|first| *first != 0)?;
        let key = Key { first, second: self.second.load(Ordering::Relaxed) };
        Some((key, NonNull::new(self.value.load(Ordering::Relaxed))?))
    }
}

impl Cache {
    #[inline(always)]
    fn current(&self) -> Option<TableRef> {
        NonNull::new(self.0.load(Ordering::Acquire)).map(TableRef)
    }

    /// Looks only where the entry almost always is. On `None`, call [`Self::get_or_insert`].
    #[inline(always)]
    pub(crate) fn get_at_home<const PAIRED: bool>(&self, key: Key) -> Option<NonNull<()>> {
        self.current()?.home(key).get::<PAIRED>(key)
    }

    /// Threads that race may each run `compute`, and get its results for the key in any order.
    #[inline]
    pub(crate) fn get_or_insert(&self, key: Key, compute: impl FnOnce() -> NonNull<()>) -> NonNull<()> {
        self.get(key).unwrap_or_else(|| {
            let value = compute();
            self.insert(key, value);
            value
        })
    }

    #[inline]
    fn get(&self, key: Key) -> Option<NonNull<()>> {
        let table = self.current()?;
        let mut claimed =
            table.probe(key).take_while(|bucket| !bucket.value.load(Ordering::Relaxed).is_null());
        claimed.find_map(|bucket| bucket.get::<true>(key))
    }

    #[cold]
    pub(crate) fn insert(&self, key: Key, value: NonNull<()>) {
        loop {
            let old = self.current();
            if old.is_some_and(|table| table.insert(key, value, false)) {
                return;
            }
            let old_buckets = old.as_ref().map_or(&[][..], TableRef::buckets);
            let entries: Vec<_> =
                old_buckets.iter().filter_map(Bucket::entry).chain([(key, value)]).collect();
            let hash = Hash::fitting((2 * old_buckets.len()).max(4), &entries);
            let old = old.map_or(ptr::null_mut(), |table| table.0.as_ptr());
            let new = TableRef::allocate(hash, old);
            for (key, value) in entries {
                new.insert(key, value, true);
            }
            if self.0.compare_exchange(old, new.0.as_ptr(), Ordering::AcqRel, Ordering::Relaxed).is_ok() {
                return;
            }
            // SAFETY: no other thread has seen the new table, and this is its layout.
            unsafe { alloc::alloc::dealloc(new.0.as_ptr().cast(), TableRef::layout(hash.capacity())) };
        }
    }
}
