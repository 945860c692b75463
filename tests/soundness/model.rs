//! Random sequences of operations on interface values, against a plain model with drop counts.

use fastrand::Rng;
use goiface::prelude::*;
use std::rc::Rc;

#[interface]
trait Get {
    fn get(&self) -> u32;
}
#[interface]
trait Set: Get {
    fn set(&mut self, number: u32);
}

/// The `Rc` counts the live values.
#[derive(Implements, Clone)]
struct Small(u32, Rc<()>);
#[methods]
impl Small {
    fn get(&self) -> u32 {
        self.0
    }
    fn set(&mut self, number: u32) {
        self.0 = number;
    }
}

#[derive(Implements, Clone)]
#[repr(align(32))]
struct Large(String, #[embed] Box<Small>);
#[derive(Implements, Clone)]
struct Decorator(#[embed] Iface<dyn Set>);

#[derive(Clone, Copy, PartialEq, Debug)]
enum Kind {
    Nil,
    Small,
    Large,
    Decorator,
    /// `Rc<Small>`, which cannot be set, and whose clones share one value.
    Shared(u32),
}

#[derive(Clone)]
enum Held {
    Any(Any),
    Get(Iface<dyn Get>),
    Set(Iface<dyn Set>),
}

macro_rules! with_held {
    ($held:expr, |$value:pat_param| $action:expr) => {
        match $held {
            Held::Any($value) => $action,
            Held::Get($value) => $action,
            Held::Set($value) => $action,
        }
    };
}

fn store(rng: &mut Rng, number: u32, live: &Rc<()>) -> (Held, Kind) {
    let small = Small(number, live.clone());
    match rng.u8(..5) {
        0 => (Held::Set(Iface::nil()), Kind::Nil),
        1 => (Held::Any(any!(small)), Kind::Small),
        2 => (Held::Set(Large("padding".into(), small.into()).into()), Kind::Large),
        3 => (Held::Get(Decorator(small.into()).into()), Kind::Decorator),
        _ => (Held::Get(Iface::new(Rc::new(small))), Kind::Shared(number)),
    }
}

fn step(rng: &mut Rng, held: Held, kind: Kind, number: &mut u32) -> Held {
    let settable = !matches!(kind, Kind::Nil | Kind::Shared(_));
    match (rng.u8(..6), held) {
        (0, Held::Set(value)) => Held::Get(value.upcast()),
        (0 | 1, held) => Held::Any(with_held!(held, |value| value.upcast())),
        (2, held) => with_held!(held, |value| match value.assert_into::<dyn Set>() {
            Ok(value) => Held::Set(value),
            Err(error) => Held::Any(error.into_inner().upcast()),
        }),
        (3, held) => with_held!(held, |value| type_switch!(v = value {
            Large => Held::Get(v.into()),
            dyn Get if v.get() % 2 == 0 => Held::Get(v),
            _ => Held::Any(any!(v)),
        })),
        (_, mut held) => {
            let new = rng.u32(..);
            assert_eq!(
                with_held!(&mut held, |value| value
                    .assert_mut::<dyn Set>()
                    .map(|mut it| it.set(new))
                    .is_ok()),
                settable
            );
            *number = if settable { new } else { *number };
            held
        }
    }
}

fn check(held: &Held, kind: Kind, number: u32) {
    let found = with_held!(held, |value| type_switch!(v = value {
        nil => Kind::Nil,
        Small => Kind::Small,
        Large => Kind::Large,
        Decorator => Kind::Decorator,
        _ => Kind::Shared(any!(v.clone()).assert::<Rc<Small>>().unwrap().get()),
    }));
    let answer = match held {
        _ if found == Kind::Nil => number,
        Held::Any(value) => value.assert::<dyn Get>().unwrap().get(),
        Held::Get(value) => value.get(),
        Held::Set(value) => value.get(),
    };
    assert_eq!((found, answer), (kind, number));
}

#[cfg_attr(test, test)]
pub fn values_follow_the_model_and_are_dropped_exactly_once() {
    let (mut rng, live) = (Rng::with_seed(8), Rc::new(()));
    let mut pool: Vec<(Held, Kind, u32)> = Vec::new();
    for serial in 0..if cfg!(miri) { 300 } else { 10_000 } {
        let index = rng.usize(..pool.len().max(1));
        match rng.u8(..8) {
            choice if pool.is_empty() || choice == 0 && pool.len() < 12 => {
                let (held, kind) = store(&mut rng, serial, &live);
                pool.push((held, kind, serial));
            }
            1 if pool.len() < 12 => pool.push(pool[index].clone()),
            2 | 3 => drop(pool.swap_remove(index)),
            _ => {
                let (held, kind, mut number) = pool.swap_remove(index);
                pool.push((step(&mut rng, held, kind, &mut number), kind, number));
            }
        }
        pool.iter().for_each(|(held, kind, number)| check(held, *kind, *number));
        let owns_one = |(index, (_, kind, _)): &(usize, &(Held, Kind, u32))| match kind {
            Kind::Nil => false,
            Kind::Shared(_) => pool[..*index].iter().all(|earlier| earlier.1 != *kind),
            _ => true,
        };
        assert_eq!(Rc::strong_count(&live) - 1, pool.iter().enumerate().filter(owns_one).count());
    }
}
