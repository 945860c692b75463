//! Closed interfaces of 8 and of 64 types, beside enums of the same types.

use crate::data::{Item, Order, Pass, pass};
use enum_dispatch::enum_dispatch;
use goiface::prelude::*;
use std::hint::black_box;

#[derive(Implements)]
struct Node<const ROW: usize, const COLUMN: usize>(f64, f64);

#[methods]
impl<const ROW: usize, const COLUMN: usize> Node<ROW, COLUMN> {
    #[inline]
    fn area(&self) -> f64 {
        // It keeps the arms of a `match` from merging into arithmetic.
        black_box(());
        let Self(x, y) = *self;
        let areas = [x * y, x + y, x - y, x * x + y, y * y - x, 2.0 * x + y, x + 3.0 * y, (x + 1.0) * y];
        if ROW == 0 { areas[COLUMN] } else { areas[COLUMN] + ROW as f64 }
    }
}

#[enum_dispatch]
trait PlainArea {
    fn plain_area(&self) -> f64;
}
impl<const ROW: usize, const COLUMN: usize> PlainArea for Node<ROW, COLUMN> {
    #[inline]
    fn plain_area(&self) -> f64 {
        self.area()
    }
}

#[enum_dispatch(PlainArea)]
enum Dispatched {
    A0(Node<0, 0>),
    A1(Node<0, 1>),
    A2(Node<0, 2>),
    A3(Node<0, 3>),
    A4(Node<0, 4>),
    A5(Node<0, 5>),
    A6(Node<0, 6>),
    A7(Node<0, 7>),
}

fn all<V>(order: Order, makers: &[fn(Item) -> V]) -> Vec<V> {
    order.items(makers.len()).into_iter().map(|item| makers[item.kind](item)).collect()
}

fn dispatched(order: Order) -> Pass {
    macro_rules! makers {
        ($($name:ident)*) => { [$(|it| Dispatched::$name(Node(it.x, it.y))),*] };
    }
    pass(all(order, &makers!(A0 A1 A2 A3 A4 A5 A6 A7)), |value| value.plain_area())
}

macro_rules! family {
    ($contender:ident, $interface:ident, $enumeration:ident: $($row:literal [$($name:ident $column:literal)*])*) => {
        #[interface(types($($(Node<$row, $column>,)*)*))]
        trait $interface {
            fn area(&self) -> f64;
        }

        enum $enumeration {
            $($($name(Node<$row, $column>),)*)*
        }

        fn $contender(operation: &str, name: &str, order: Order) -> Option<Pass> {
            let ours = || all::<Iface<dyn $interface>>(order, &[$($(|it| Node::<$row, $column>(it.x, it.y).into(),)*)*]);
            let enums = || all(order, &[$($(|it| $enumeration::$name(Node(it.x, it.y)),)*)*]);
            Some(match (operation, name) {
                ("switch", "goiface") => {
                    pass(ours(), |value| type_switch!(v = value { $($(Node<$row, $column> => v.area(),)*)* }))
                }
                ("switch", "enum") => pass(enums(), |value| match value { $($($enumeration::$name(v) => v.area(),)*)* }),
                ("call", "goiface") => pass(ours(), |value| value.area()),
                _ => return None,
            })
        }
    };
}
family!(few, Few, FewEnum: 0 [A0 0 A1 1 A2 2 A3 3 A4 4 A5 5 A6 6 A7 7]);
family!(many, Many, ManyEnum:
    0 [A0 0 A1 1 A2 2 A3 3 A4 4 A5 5 A6 6 A7 7]
    1 [B0 0 B1 1 B2 2 B3 3 B4 4 B5 5 B6 6 B7 7]
    2 [C0 0 C1 1 C2 2 C3 3 C4 4 C5 5 C6 6 C7 7]
    3 [D0 0 D1 1 D2 2 D3 3 D4 4 D5 5 D6 6 D7 7]
    4 [E0 0 E1 1 E2 2 E3 3 E4 4 E5 5 E6 6 E7 7]
    5 [F0 0 F1 1 F2 2 F3 3 F4 4 F5 5 F6 6 F7 7]
    6 [G0 0 G1 1 G2 2 G3 3 G4 4 G5 5 G6 6 G7 7]
    7 [H0 0 H1 1 H2 2 H3 3 H4 4 H5 5 H6 6 H7 7]
);

pub fn contender(operation: &str, name: &str, order: Order) -> Option<Pass> {
    let operation = operation.strip_prefix("closed ")?;
    match operation.strip_suffix(" 64") {
        Some(operation) => many(operation, name, order),
        None if name == "enum_dispatch" => Some(dispatched(order)),
        None => few(operation, name, order),
    }
}
