//! Each macro compiles in edition 2015, where a path starts at the crate's root and `dyn` is no keyword.

#![cfg(test)]
#![forbid(unsafe_code)]
#![allow(bare_trait_objects)]

extern crate goiface;

use goiface::fmt::{errorf, sprintf};
use goiface::prelude::*;
use std::fmt::{Debug, Display};

#[derive(Implements, Debug, Clone, Copy)]
#[implements(parts(more), traits(::std::fmt::Debug))]
struct Square(f64);

#[methods(reflect)]
impl Square {
    fn area(&self) -> f64 {
        self.0 * self.0
    }

    #[cfg(test)]
    #[methods(expose)]
    fn finish(self) -> f64 {
        self.0
    }
}

#[methods(part = more)]
impl Square {
    fn label(&self, prefix: &Display) -> String {
        format!("{}{}", prefix, self.0)
    }
}

#[derive(Implements, Debug)]
#[implements(Solid, std(Debug), parts(forwards))]
struct Tile<T: Debug> {
    #[embed]
    square: Square,
    #[tag(key = "value")]
    extra: T,
}

#[methods]
impl<T: Debug> Tile<T> {}

#[methods(part = forwards)]
impl<T: Debug> Tile<T> {
    fn area(&self) -> f64;
}

#[interface]
trait Shape: Debug {
    #[ensures(|area| *area >= 0.0)]
    fn area(&self) -> f64;
    fn label(&self, prefix: &Display) -> String;
}

#[interface]
trait Solid: ::Shape {
    fn depth(&self) -> f64 {
        1.0
    }
}

#[interface(types(Square))]
trait Finished: Shape + Unpin {
    fn finish(self: Box<Self>) -> f64;
}

#[interface]
fn area_of(shape: &has! { fn area(&self) -> f64; }) -> f64 {
    shape.area()
}

#[test]
fn the_macros_work_here() {
    let tile: Iface<Solid> = Tile { square: Square(2.0), extra: () }.into();
    assert_eq!((area_of(&Square(3.0)), tile.depth(), tile.label(&"side ")), (9.0, 1.0, "side 2".into()));
    let text = type_switch!(v = any!(tile) {
        u8 if *v > 0 => String::new(),
        has! { fn other(&self); } => String::new(),
        dyn Shape => sprintf!("%v", errorf!("%.1f: %w", v.area(), errorf!("inner"))),
        _ => String::new(),
    });
    assert_eq!(text, "4.0: inner");
    let finished: Iface<dyn Finished> = Square(1.0).into();
    assert_eq!((type_switch!(v = &finished { Square => v.0 }), finished.finish()), (1.0, 1.0));
}

#[test]
fn a_later_keyword_is_a_name() {
    #[derive(Implements)]
    struct Counter {
        gen: u8,
    }
    #[methods(reflect)]
    impl Counter {
        fn gen(&self, gen: u8) -> u8 {
            self.gen + gen
        }
    }
    #[interface]
    trait Generates {
        fn gen(&self, gen: u8) -> u8;
    }
    assert_eq!(Iface::<dyn Generates>::from(Counter { gen: 1 }).gen(2), 3);
}
