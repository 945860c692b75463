//! Many threads race on first assertions while the caches grow.

use goiface::prelude::*;
use std::sync::Barrier;

#[interface]
trait Numbered: Named {
    fn number(&self) -> usize;
}
#[interface]
trait Named {
    fn name(&self) -> &str;
}

#[derive(Implements)]
struct Item<const ROW: usize, const COLUMN: usize>;
#[methods]
impl<const ROW: usize, const COLUMN: usize> Item<ROW, COLUMN> {
    fn number(&self) -> usize {
        10 * ROW + COLUMN
    }
    fn name(&self) -> &str {
        "item"
    }
}

/// Each with the number that it must give, or none if it must miss.
fn row<const ROW: usize>() -> Vec<(SyncAny, Option<usize>)> {
    macro_rules! columns {
        ($($column:literal)*) => { vec![$((Item::<ROW, $column>.into(), Some(10 * ROW + $column)),)* ([0_u8; ROW].into(), None)] };
    }
    columns!(0 1 2 3 4 5 6 7 8 9)
}

#[cfg_attr(test, test)]
pub fn every_thread_gets_every_answer_right() {
    const THREADS: u64 = if cfg!(miri) { 3 } else { 16 };
    let rows =
        [row::<0>, row::<1>, row::<2>, row::<3>, row::<4>, row::<5>, row::<6>, row::<7>, row::<8>, row::<9>];
    let values: Vec<_> = rows.iter().take(THREADS as usize).flat_map(|row| row()).collect();
    let barrier = Barrier::new(THREADS as usize);
    std::thread::scope(|scope| {
        for seed in 0..THREADS {
            let (mut order, barrier): (Vec<_>, _) = (values.iter().collect(), &barrier);
            scope.spawn(move || {
                fastrand::Rng::with_seed(seed).shuffle(&mut order);
                for (value, expected) in order {
                    barrier.wait();
                    let found = value.assert::<dyn Numbered>().ok();
                    assert_eq!(found.map(|it| it.number()), *expected);
                    assert!(found.is_none_or(|it| it.upcast::<dyn Named>().name() == "item"));
                    assert_eq!(type_switch!(v = value { Item<0, 0> => Some(0), dyn Numbered => Some(v.number()), _ => None }), *expected);
                }
            });
        }
    });
}
