//! The five basic operations on eight types, for goiface and for each Rust peer.

use crate::data::{Item, Order, Pass, pass};
use goiface::prelude::*;
use query_interface::{Object, interfaces, vtable_for};
use smallbox::{SmallBox, smallbox, space::S2};
use std::cell::RefCell;
use std::hint::black_box;
use std::rc::Rc;
use std::sync::{Arc, Mutex};

#[interface]
pub trait Shape {
    fn area(&self) -> f64;
}
#[interface]
pub trait Solid {
    fn volume(&self) -> f64;
}
#[interface]
trait Measured {
    fn area(&self) -> f64;
}

/// The method itself takes `&mut self`.
#[interface]
trait Growing {
    fn grow(&self) -> f64;
}

trait PlainGrowing {
    fn grow(&mut self) -> f64;
}
trait PlainShape: std::any::Any {
    fn area(&self) -> f64;
}
trait PlainSolid {
    fn volume(&self) -> f64;
}

macro_rules! shapes {
    ($($kind:literal $name:ident |$x:ident, $y:ident| $area:expr $(, $volume:expr)?;)*) => {
        $(
            shapes!(@define $name $($volume)?);
            #[methods]
            impl $name {
                fn area(&self) -> f64 { let Self($x, $y) = *self; $area }
                fn grow(&mut self) -> f64 { self.0 = self.0.max(self.1); self.area() }
                $(fn volume(&self) -> f64 { let Self($x, $y) = *self; $volume })?
            }
            impl PlainGrowing for $name {
                fn grow(&mut self) -> f64 { self.grow() }
            }
            impl PlainShape for $name {
                fn area(&self) -> f64 { self.area() }
            }
            shapes!(@solid $name $($volume)?);
        )*

        enum Closed { $($name($name)),* }

        macro_rules! make {
            ($item:expr, |$value:ident| $wrap:expr) => {
                match $item.kind & 7 {
                    $($kind => { let $value = $name($item.x, $item.y); $wrap })*
                    _ => unreachable!(),
                }
            };
        }

        fn closed(item: Item) -> Closed {
            match item.kind { $($kind => Closed::$name($name(item.x, item.y)),)* _ => unreachable!() }
        }

        #[inline(always)]
        fn switch(shape: &Iface<dyn Shape>) -> f64 {
            type_switch!(v = shape { $($name => v.area(),)* _ => 0.0 })
        }

        #[inline(always)]
        fn downcast_chain(shape: &dyn std::any::Any) -> f64 {
            $(if let Some(value) = shape.downcast_ref::<$name>() { return value.area(); })*
            0.0
        }

        #[inline(always)]
        fn match_enum(shape: &Closed) -> f64 {
            match shape { $(Closed::$name(value) => value.area()),* }
        }
    };
    (@define $name:ident) => { #[derive(Implements)] pub struct $name(f64, f64); };
    (@define $name:ident $volume:expr) => {
        #[derive(Implements)]
        #[implements(traits(PlainSolid))]
        pub struct $name(f64, f64);
    };
    (@solid $name:ident) => { interfaces!($name: dyn PlainShape); };
    (@solid $name:ident $volume:expr) => {
        interfaces!($name: dyn PlainShape, dyn PlainSolid);
        impl PlainSolid for $name {
            fn volume(&self) -> f64 { self.volume() }
        }
    };
}

shapes! {
    0 T0 |x, y| x * y, x * y * y;
    1 T1 |x, y| x + y;
    2 T2 |x, y| x - y, x * x * y;
    3 T3 |x, y| x * x + y;
    4 T4 |x, y| y * y - x, x + y + y;
    5 T5 |x, y| 2.0 * x + y;
    6 T6 |x, y| x + 3.0 * y, x - y - y;
    7 T7 |x, y| (x + 1.0) * y;
}

macro_rules! nest {
    ($inner:ident) => {};
    ($inner:ident $outer:ident $($rest:ident)*) => {
        #[derive(Implements)]
        struct $outer<T>(#[embed] $inner<T>);
        #[methods]
        impl<T> $outer<T> {}
        nest!($outer $($rest)*);
    };
}
#[derive(Implements)]
struct E1<T>(#[embed] T);
#[methods]
impl<T> E1<T> {}
nest!(E1 E2 E3 E4);

pub fn values(order: Order) -> Vec<Iface<dyn Shape + Send + Sync>> {
    order.items(8).into_iter().map(|item| make!(item, |value| value.into())).collect()
}

#[inline(always)]
pub fn assert_and_call<I: ?Sized + goiface::Interface>(value: &Iface<I>) -> f64 {
    value.assert::<dyn Solid>().map_or(0.0, |solid| solid.volume())
}

#[inline(always)]
fn ask_trait_and_call(value: &Iface<dyn Shape>) -> f64 {
    Iface::as_trait::<dyn PlainSolid>(value).map_or(0.0, |solid| solid.volume())
}

pub fn contender(operation: &str, name: &str, order: Order) -> Option<Pass> {
    let items = order.items(8);
    macro_rules! all {
        ($ty:ty, |$value:ident| $wrap:expr) => {
            items.iter().map(|item| -> $ty { make!(item, |$value| $wrap) }).collect::<Vec<_>>()
        };
    }
    macro_rules! create {
        ($ty:ty, |$value:ident| $wrap:expr) => {
            pass(items, |item| {
                let value: $ty = make!(item, |$value| $wrap);
                black_box(&value);
                item.x
            })
        };
    }
    let ours = || all!(Iface<dyn Shape>, |value| value.into());
    let our_boxes = || all!(Iface<dyn Shape>, |value| Iface::new(Box::new(value)));
    let boxes = || all!(Box<dyn PlainShape>, |value| Box::new(value));
    Some(match (operation, name) {
        ("call", "goiface") => pass(ours(), |shape| shape.area()),
        ("call", "Box<dyn>") => pass(boxes(), |shape| shape.area()),
        ("call", "promoted") => {
            pass(all!(Iface<dyn Shape>, |value| E4(E3(E2(E1(value)))).into()), |shape| shape.area())
        }
        ("ptr", "goiface") => pass(all!(Iface<dyn Growing>, |value| Ptr::new(value).into()), |it| it.grow()),
        ("ptr", "Rc<RefCell<dyn>>") => {
            let values = all!(Rc<RefCell<dyn PlainGrowing>>, |value| Rc::new(RefCell::new(value)));
            pass(values, |it| it.borrow_mut().grow())
        }
        ("sync ptr", "goiface") => {
            pass(all!(Iface<dyn Growing>, |value| SyncPtr::new(value).into()), |it| it.grow())
        }
        ("sync ptr", "Arc<Mutex<dyn>>") => {
            let values = all!(Arc<Mutex<dyn PlainGrowing>>, |value| Arc::new(Mutex::new(value)));
            pass(values, |it| it.lock().unwrap().grow())
        }
        ("type", "goiface") => pass(ours(), |shape| shape.assert::<T0>().map_or(0.0, |it| it.0)),
        ("type", "downcast_ref") => pass(boxes(), |shape| {
            (&**shape as &dyn std::any::Any).downcast_ref::<T0>().map_or(0.0, |it| it.0)
        }),
        ("interface", "goiface") => pass(ours(), assert_and_call),
        ("interface", "as_trait") => pass(ours(), ask_trait_and_call),
        ("boxed", "assertion") => pass(our_boxes(), assert_and_call),
        ("boxed", "as_trait") => pass(our_boxes(), ask_trait_and_call),
        ("interface", "query_interface") => pass(all!(Box<dyn Object>, |value| Box::new(value)), |shape| {
            shape.query_ref::<dyn PlainSolid>().map_or(0.0, |solid| solid.volume())
        }),
        ("convert", "upcast") => {
            pass(ours(), |shape| Ref::<dyn Shape>::from(shape).upcast::<dyn Measured>().area())
        }
        ("convert", "assertion") => {
            pass(ours(), |shape| shape.assert::<dyn Measured>().map_or(0.0, |it| it.area()))
        }
        ("switch", "goiface") => pass(ours(), switch),
        ("switch", "downcast chain") => pass(boxes(), |shape| downcast_chain(&**shape)),
        ("switch", "enum") => pass(items.into_iter().map(closed).collect(), match_enum),
        ("create", "goiface") => create!(Iface<dyn Shape>, |value| value.into()),
        ("create", "Box<dyn>") => create!(Box<dyn PlainShape>, |value| Box::new(value)),
        ("create", "smallbox") => create!(SmallBox<dyn PlainShape, S2>, |value| smallbox!(value)),
        _ => return None,
    })
}
