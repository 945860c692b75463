//! Each `type_switch!` remembers which case an itab takes, so its cost does not grow with its arms.

use super::arms::Cases;
use super::cast::Subject;
use crate::interface::target::{Cast, Target};
use crate::itab::cache::{Cache, Key};
use crate::itab::header::ItabRef;
use crate::itab::storage::Access;
use crate::method_set::receiver::Grant;
use crate::value::held::Stored;
use core::num::NonZero;
use core::ptr::{self, NonNull};
use core::sync::atomic::{AtomicUsize, Ordering};

#[derive(Clone, Copy)]
pub struct Case(fn(ItabRef, Grant) -> bool);

impl Case {
    pub const NIL: Self = Self(|itab, _| itab.header().nil);
    pub const DEFAULT: Self = Self(|_, _| true);

    pub const fn of<T: ?Sized + Target>() -> Self {
        Self(|itab, needs| T::Kind::find(itab, needs).is_some())
    }
}

const SHORTCUTS: usize = 512;

/// The instances of a generic function share one site. The address of their cases tells them apart.
pub struct SwitchSite {
    /// The cases that the shortcuts are for: those of the first instance to run.
    owner: AtomicUsize,
    /// A mispredicted switch waits for its case, so this gives it in one load, with no hashing. Each
    /// word is zero, or the address of an itab plus its case. Two itabs that share a word lie at
    /// least `SHORTCUTS` words apart, further than any case that is stored, so a hit is exact.
    shortcuts: [AtomicUsize; SHORTCUTS],
    cache: Cache,
}

impl SwitchSite {
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        let shortcuts = [const { AtomicUsize::new(0) }; SHORTCUTS];
        Self { owner: AtomicUsize::new(0), shortcuts, cache: Cache::new() }
    }

    #[inline(always)]
    fn shortcut(&self, itab: ItabRef) -> &AtomicUsize {
        &self.shortcuts[itab.address() / size_of::<usize>() % SHORTCUTS]
    }

    /// The index of the first case from `start` on that matches.
    ///
    /// Every list given to one site must have the same length and end in `DEFAULT`, and every subject the
    /// same grant. `C` stands for the same cases.
    #[inline(always)]
    pub fn select<S: Subject, C: Cases>(
        &self,
        subject: &S,
        cases: &'static [Case],
        _: C,
        start: usize,
    ) -> usize {
        let itab = subject.__goiface_value().storage().itab();
        if const { C::BY_INDEX } {
            // The optimiser turns these comparisons, and the `match` on their result, into one jump.
            return C::first(itab.header().member, start, 0).unwrap_or(C::COUNT - 1);
        }
        if start == 0 {
            if self.owner.load(Ordering::Relaxed) == cases.as_ptr().addr() {
                let case = self.shortcut(itab).load(Ordering::Relaxed).wrapping_sub(itab.address());
                if case < cases.len().min(SHORTCUTS) {
                    return case;
                }
            }
            core::hint::cold_path();
        }
        // With the range known on both ways, the `match` needs no check of its own.
        self.look_up(itab, S::GRANT, cases, start).min(cases.len() - 1)
    }

    #[inline(never)]
    fn look_up(&self, itab: ItabRef, needs: Grant, cases: &[Case], start: usize) -> usize {
        let key = Key { first: itab.address(), second: ptr::from_ref(&cases[start]).addr() };
        let found = self.cache.get_at_home::<true>(key);
        found
            .unwrap_or_else(|| self.cache.get_or_insert(key, || self.learn(itab, needs, cases, start)))
            .addr()
            .get()
            - 1
    }

    /// Gives the case plus one, as the cache holds no zero.
    #[cold]
    fn learn(&self, itab: ItabRef, needs: Grant, cases: &[Case], start: usize) -> NonNull<()> {
        let case = start + cases[start..].iter().take_while(|case| !case.0(itab, needs)).count();
        let claim = |word: &AtomicUsize, new| {
            word.compare_exchange(0, new, Ordering::Relaxed, Ordering::Relaxed)
                .err()
                .is_none_or(|old| old == new)
        };
        if start == 0 && case < SHORTCUTS && claim(&self.owner, cases.as_ptr().addr()) {
            claim(self.shortcut(itab), itab.address().wrapping_add(case));
        }
        NonNull::without_provenance(NonZero::<usize>::MIN.saturating_add(case))
    }
}
