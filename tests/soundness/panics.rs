//! A panic in user code drops nothing twice and leaks nothing. Valgrind sees to the memory.

use goiface::prelude::*;
use std::cell::Cell;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq)]
enum Trigger {
    Method,
    Drop,
    Clone,
    Eq,
    Hash,
}

/// `PADDING` decides whether it is stored inline. The `Rc` counts the live ones.
#[derive(Implements)]
#[implements(std(Clone, PartialEq, Hash))]
struct Bomb<const PADDING: usize>(Rc<Cell<Option<(Trigger, u8)>>>, [usize; PADDING]);

#[methods]
impl<const PADDING: usize> Bomb<PADDING> {
    fn string(&self) -> String {
        self.tick(Trigger::Method);
        String::new()
    }

    /// Panics once, after so many calls for the armed trigger.
    #[methods(skip)]
    fn tick(&self, trigger: Trigger) {
        if let Some((_, delay)) = self.0.get().filter(|armed| armed.0 == trigger) {
            self.0.set(delay.checked_sub(1).map(|delay| (trigger, delay)));
            if delay == 0 {
                resume_unwind(Box::new(()));
            }
        }
    }
}

impl<const PADDING: usize> Drop for Bomb<PADDING> {
    fn drop(&mut self) {
        self.tick(Trigger::Drop);
    }
}

impl<const PADDING: usize> Clone for Bomb<PADDING> {
    fn clone(&self) -> Self {
        self.tick(Trigger::Clone);
        Self(self.0.clone(), self.1)
    }
}

impl<const PADDING: usize> PartialEq for Bomb<PADDING> {
    fn eq(&self, _: &Self) -> bool {
        self.tick(Trigger::Eq);
        true
    }
}

impl<const PADDING: usize> Hash for Bomb<PADDING> {
    fn hash<H: Hasher>(&self, _: &mut H) {
        self.tick(Trigger::Hash);
    }
}

fn detonate<const PADDING: usize>() {
    let fuse = Rc::new(Cell::new(None));
    let bomb = || Bomb(fuse.clone(), [0; PADDING]);
    let holders: [(&dyn Fn() -> Any, u8); 6] = [
        (&|| any!(bomb()), 0),
        (&|| any!(Box::new(bomb())), 0),
        (&|| any!(vec![any!(bomb()), any!(bomb()), any!(bomb())]), 1),
        (&|| any!([bomb(), bomb(), bomb()]), 1),
        (&|| any!((bomb(), Some(bomb()))), 1),
        (&|| any!(std::collections::BTreeMap::from([(1, bomb()), (2, bomb())])), 1),
    ];
    for (make, delay) in holders {
        for trigger in [Trigger::Method, Trigger::Drop, Trigger::Clone, Trigger::Eq, Trigger::Hash] {
            let value = make();
            fuse.set(Some((trigger, delay)));
            let outcome = catch_unwind(AssertUnwindSafe(move || {
                value.hash(&mut DefaultHasher::new());
                assert!(value.to_string().len() < 20 && value.clone() == value);
            }));
            assert!(outcome.is_err() && fuse.get().is_none());
            assert_eq!(Rc::strong_count(&fuse), 1, "a bomb was leaked");
        }
    }
}

#[test]
fn inline() {
    detonate::<0>();
}

#[test]
fn on_the_heap() {
    detonate::<4>();
}

#[test]
fn a_panic_in_a_guard_drops_the_subject_once() {
    let counted = Rc::new(());
    let value = any!((counted.clone(), [0_usize; 4]));
    let outcome = catch_unwind(AssertUnwindSafe(
        || type_switch!(v = value { (Rc<()>, [usize; 4]) if v.1[std::hint::black_box(4)] == 0 => drop(v) }),
    ));
    assert!(outcome.is_err() && Rc::strong_count(&counted) == 1);
}

#[test]
fn a_panic_while_printing_releases_open_cells() {
    let fuse = Rc::new(Cell::new(Some((Trigger::Method, 0))));
    let cell = std::cell::RefCell::new(Bomb(fuse, []));
    assert!(catch_unwind(AssertUnwindSafe(|| goiface::fmt::sprint!(cell))).is_err());
    assert!(cell.try_borrow_mut().is_ok());
}

#[test]
fn a_borrowed_value_crosses_catch_unwind_and_stays_usable() {
    let value = any!(std::cell::RefCell::new(vec![1]));
    let borrowed = Ref::from(&value);
    let outcome = catch_unwind(move || {
        let mut numbers = borrowed.assert::<std::cell::RefCell<Vec<i32>>>().unwrap().borrow_mut();
        numbers.push(2);
        resume_unwind(Box::new(()))
    });
    assert!(outcome.is_err());
    assert_eq!(value.to_string(), "[1 2]");
}
