//! `SyncPtr` on real threads, and both pointers where a call frees or reaches what it stands on.

use goiface::fmt::sprintf;
use goiface::prelude::*;
use goiface::reflect::{self, deep_equal};
use std::cell::Cell;
use std::sync::Barrier;
use std::thread;

/// It is not `Sync`, so only the lock makes its `&self` method safe.
#[derive(Implements, Default)]
struct Log {
    lines: Vec<String>,
    reads: Cell<usize>,
}

#[methods]
impl Log {
    fn append(&mut self, line: String) {
        self.lines.push(line);
    }
    fn read(&self) -> usize {
        self.reads.set(self.reads.get() + 1);
        self.lines.len()
    }
    fn during(&mut self, action: &dyn Fn()) {
        self.lines.push("before".into());
        action();
        self.lines.push("after".into());
    }
}

#[interface]
trait Logger {
    fn append(&self, line: String);
    fn read(&self) -> usize;
    fn during(&self, action: &dyn Fn());
}

fn log() -> SyncPtr<Log> {
    SyncPtr::new(Log::default())
}

#[test]
fn threads_share_a_value_by_every_route() {
    #[derive(Implements)]
    struct Service(u8, #[embed] SyncPtr<Log>);

    let log = log();
    let routes: [SyncAny; 3] =
        [log.clone().into(), Service(0, log.clone()).into(), SyncPtr::new(Service(0, log.clone())).into()];
    thread::scope(|threads| {
        for route in routes.iter().chain(&routes) {
            threads.spawn(move || {
                let logger = route.assert::<dyn Logger>().unwrap();
                for line in 0..200 {
                    logger.append(line.to_string());
                    assert!(logger.read() > line);
                }
            });
        }
        threads.spawn(|| (0..20).for_each(|_| assert!(sprintf!("%v", log).starts_with("&{["))));
    });
    let log = log.lock();
    assert_eq!((log.lines.len(), log.reads.get()), (1200, 1200));
}

#[test]
fn readers_that_lock_in_opposite_orders_all_finish() {
    let list = || (0..20).map(SyncPtr::new).collect::<Vec<_>>();
    let (first, second) = (list(), list());
    let reversed = |list: &[SyncPtr<i32>]| list.iter().rev().cloned().collect::<Vec<_>>();
    let pairs = [(reversed(&second), reversed(&first)), (first, second)];
    thread::scope(|threads| {
        for (left, right) in pairs.iter().chain(&pairs) {
            threads.spawn(move || (0..50).for_each(|_| assert!(deep_equal(left, right))));
        }
    });
}

#[test]
fn a_reader_gives_way_to_a_call() {
    let (pair, both_hold) = ([log(), log()], Barrier::new(2));
    thread::scope(|threads| {
        threads.spawn(|| {
            pair[1].during(&|| {
                both_hold.wait();
                pair[0].append("called".into());
            })
        });
        reflect::value_of(&pair).open_cells(|pair| {
            pair.index(0).unwrap().elem().unwrap();
            both_hold.wait();
            assert!(pair.index(1).unwrap().elem().unwrap_err().to_string().ends_with("a deadlock"));
        });
    });
    assert_eq!(pair.map(|log| log.read()), [1, 2]);
}

#[test]
fn readers_share_a_lock_and_may_end_in_any_order() {
    let (outer, text) = (SyncPtr::new(String::from("kept")), String::from("kept"));
    reflect::value_of(&outer).open_cells(|longer| {
        let kept = reflect::value_of(&outer.clone()).open_cells(|shorter| {
            assert_eq!(shorter.elem().unwrap().as_str().unwrap(), text);
            longer.elem().unwrap()
        });
        assert!(SyncPtr::to_std(&outer).unwrap().try_lock().is_err());
        assert_eq!(kept.as_str().unwrap(), text);
    });
    outer.lock().clear();
}

#[test]
fn a_value_outlives_its_call_when_all_other_pointers_go() {
    let slot = Cell::new(Some(Ptr::new(Log::default())));
    let pointer = slot.take().unwrap();
    slot.set(Some(pointer.clone()));
    Iface::<dyn Logger>::from(pointer).during(&|| drop(slot.take()));
    assert!(slot.take().is_none());
}

#[test]
fn a_pointer_works_while_its_thread_ends() {
    struct Farewell(SyncPtr<Log>);
    impl Drop for Farewell {
        fn drop(&mut self) {
            self.0.append(format!("{:?}", SyncPtr::new(7)));
        }
    }
    thread_local!(static LAST: Cell<Option<Farewell>> = const { Cell::new(None) });

    let log = log();
    let farewell = Farewell(log.clone());
    thread::spawn(|| LAST.set(Some(farewell))).join().unwrap();
    assert_eq!(log.lock().lines, ["7"]);
}

#[cfg(panic = "unwind")]
mod panics {
    use super::*;
    use std::panic::{AssertUnwindSafe, catch_unwind};

    fn panic_of<T>(action: impl FnOnce() -> T) -> Option<String> {
        catch_unwind(AssertUnwindSafe(action)).err().map(|it| it.downcast().map_or(String::new(), |it| *it))
    }

    #[test]
    fn a_panic_poisons_nothing() {
        let (log, local) = (log(), Ptr::new(Log::default()));
        assert!(thread::scope(|threads| threads.spawn(|| log.during(&|| panic!())).join()).is_err());
        assert!(!SyncPtr::to_std(&log).unwrap().is_poisoned());
        assert!(panic_of(|| log.lock().lines.remove(9)).is_some());
        assert!(!SyncPtr::to_std(&log).unwrap().is_poisoned());
        assert!(panic_of(|| local.during(&|| panic!())).is_some());
        assert_eq!((log.read(), local.read()), (1, 1));
    }

    #[test]
    fn a_method_cannot_replace_the_pointer_that_led_to_it() {
        #[derive(Implements)]
        struct Service(u8, #[embed] Ptr<Log>);

        let service = Ptr::new(Service(0, Ptr::new(Log::default())));
        let panic = panic_of(|| service.during(&|| service.borrow_mut().1 = Ptr::nil()));
        assert_eq!(panic.unwrap(), "borrow_mut called on a Ptr<Service> that is already in use");
    }

    #[test]
    fn one_thread_of_a_deadlock_panics_and_the_others_go_on() {
        let (ring, all_hold) = ([log(), log(), log()], Barrier::new(3));
        let call_next = |index: usize| {
            ring[index].during(&|| {
                all_hold.wait();
                ring[(index + 1) % 3].append("called".into());
            })
        };
        let panics = thread::scope(|threads| {
            let each = [0, 1, 2].map(|index| threads.spawn(move || panic_of(|| call_next(index))));
            each.into_iter().filter_map(|thread| thread.join().unwrap()).collect::<Vec<_>>()
        });
        assert_eq!(
            panics,
            [
                "method append called on a SyncPtr<Log> that is in use by a thread which waits for this one: a \
              deadlock"
            ]
        );
    }

    #[test]
    fn re_entry_is_found_among_many_locks_that_end_in_any_order() {
        let logs: Vec<_> = (0..40).map(|_| log()).collect();
        let mut guards: Vec<_> = logs.iter().map(|log| Some(log.lock())).collect();
        let mut order: Vec<_> = (0..logs.len()).collect();
        fastrand::Rng::with_seed(14).shuffle(&mut order);
        for (step, &index) in order.iter().enumerate() {
            for &held in order[step..].iter().step_by(7) {
                assert!(panic_of(|| logs[held].read()).unwrap().ends_with("already in use"));
            }
            guards[index] = None;
            assert_eq!(logs[index].read(), 0);
        }
    }
}
