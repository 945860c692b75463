//! Ends a recursion through pointers that passes through the user's code, such as a derived `Debug`.

#![forbid(unsafe_code)]

/// Far less than a thread's stack has room for.
pub(crate) const MAX_DEPTH: usize = 128;

/// One purpose may lead to another on the same value, which is no cycle.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Purpose {
    Debug,
    Display,
    ErrorMethod,
    StringMethod,
    Unwrap,
    #[cfg(feature = "serde")]
    Serialize,
}

/// Why a target was not visited.
#[derive(Clone, Copy)]
pub(crate) enum Cut {
    #[cfg(feature = "std")]
    Cycle,
    TooDeep,
}

impl Cut {
    pub(crate) fn text(self) -> &'static str {
        match self {
            #[cfg(feature = "std")]
            Self::Cycle => "<cycle>",
            Self::TooDeep => "<too deep>",
        }
    }
}

/// Calls `visit`, unless the target at this address is already being visited, or lies too deep.
pub(crate) fn once<R>(address: usize, purpose: Purpose, visit: impl FnOnce() -> R) -> Result<R, Cut> {
    let _visiting = (address != 0).then(|| Visiting::begin(address, purpose)).transpose()?;
    Ok(visit())
}

#[cfg(not(feature = "std"))]
use by_depth::Visiting;
#[cfg(feature = "std")]
use by_thread::Visiting;

#[cfg(feature = "std")]
mod by_thread {
    use super::{Cut, MAX_DEPTH, Purpose};
    use alloc::collections::BTreeSet;
    use core::cell::RefCell;
    use core::mem::ManuallyDrop;

    /// After this many, no target is visited twice, since the paths through cycles can be too many.
    const MAX_CUTS: usize = 1000;

    struct Visits {
        depth: usize,
        /// Without the methods, which as in Go may call each other to any depth.
        limited_depth: usize,
        open: BTreeSet<(usize, Purpose)>,
        cuts: usize,
    }

    const NONE: Visits = Visits { depth: 0, limited_depth: 0, open: BTreeSet::new(), cuts: 0 };

    // With no destructor, it is still there while the thread ends. The outermost visit frees its memory.
    std::thread_local! {
        static VISITS: ManuallyDrop<RefCell<Visits>> = const { ManuallyDrop::new(RefCell::new(NONE)) };
    }

    fn has_limit(purpose: Purpose) -> bool {
        !matches!(purpose, Purpose::ErrorMethod | Purpose::StringMethod | Purpose::Unwrap)
    }

    pub(super) struct Visiting(usize, Purpose);

    impl Visiting {
        pub(super) fn begin(address: usize, purpose: Purpose) -> Result<Self, Cut> {
            VISITS.with(|visits| {
                let visits = &mut *visits.borrow_mut();
                let cut = if has_limit(purpose) && visits.limited_depth >= MAX_DEPTH {
                    Cut::TooDeep
                } else if !visits.open.insert((address, purpose)) {
                    Cut::Cycle
                } else {
                    visits.depth += 1;
                    visits.limited_depth += usize::from(has_limit(purpose));
                    return Ok(Self(address, purpose));
                };
                visits.cuts += 1;
                Err(cut)
            })
        }
    }

    impl Drop for Visiting {
        fn drop(&mut self) {
            VISITS.with(|visits| {
                let visits = &mut *visits.borrow_mut();
                visits.depth -= 1;
                visits.limited_depth -= usize::from(has_limit(self.1));
                if visits.depth == 0 {
                    *visits = NONE;
                } else if visits.cuts < MAX_CUTS {
                    visits.open.remove(&(self.0, self.1));
                }
            });
        }
    }
}

/// With no memory for each thread, all threads share one count, and a cycle shows only by its depth.
#[cfg(not(feature = "std"))]
mod by_depth {
    use super::{Cut, MAX_DEPTH, Purpose};
    use core::sync::atomic::Ordering::Relaxed;
    use core::sync::atomic::{AtomicBool, AtomicUsize};

    static DEPTH: AtomicUsize = AtomicUsize::new(0);
    /// From then on nothing more is visited, since the paths through cycles are too many.
    static WAS_CUT: AtomicBool = AtomicBool::new(false);

    pub(super) struct Visiting;

    impl Visiting {
        pub(super) fn begin(_: usize, _: Purpose) -> Result<Self, Cut> {
            let (depth, visiting) = (DEPTH.fetch_add(1, Relaxed), Self);
            let is_cut = depth >= MAX_DEPTH || depth > 0 && WAS_CUT.load(Relaxed);
            WAS_CUT.store(is_cut, Relaxed);
            if is_cut { Err(Cut::TooDeep) } else { Ok(visiting) }
        }
    }

    impl Drop for Visiting {
        fn drop(&mut self) {
            DEPTH.fetch_sub(1, Relaxed);
        }
    }
}
