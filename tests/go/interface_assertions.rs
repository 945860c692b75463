use crate::harness::{attempt, type_name};
use goiface::Empty;
use goiface::prelude::*;

#[interface]
trait Sizer {
    fn area(&self) -> i32;
}
#[interface]
trait Painter {
    fn colour(&self) -> &str;
}
#[interface]
trait Figure {
    fn perimeter(&self) -> i32;
    fn area(&self) -> i32;
}
#[interface]
trait Solid {
    fn volume(&self) -> i32;
    fn perimeter(&self) -> i32;
    fn faces(&self) -> i32;
    fn area(&self) -> i32;
}

#[derive(Implements, PartialEq)]
struct Tile(i32);
#[derive(Implements)]
struct Blot(i32);
#[derive(Implements)]
struct Crate(i32);
#[derive(Implements)]
struct Rope(f64);
#[derive(Implements)]
struct Speck;

#[methods]
impl Tile {
    fn area(&self) -> i32 {
        self.0 * self.0
    }
    fn perimeter(&self) -> i32 {
        4 * self.0
    }
    fn colour(&self) -> &str {
        "teal"
    }
}
#[methods]
impl Blot {
    fn area(&self) -> i32 {
        self.0
    }
}
#[methods]
impl Crate {
    fn area(&self) -> i32 {
        6 * self.0 * self.0
    }
    fn faces(&self) -> i32 {
        6
    }
}
#[methods]
impl Rope {
    fn area(&self) -> i32 {
        0
    }
    fn perimeter(&self) -> f64 {
        self.0
    }
}

fn classify(message: &str) -> String {
    match message.find("missing method ") {
        // The words after the method's name say more than Go does.
        Some(at) => message[at..].split(" (").next().unwrap().into(),
        None if message.contains("is nil") => "nil".into(),
        None => "other".into(),
    }
}

pub fn main() {
    let x = any!(Tile(3));
    let sizer = x.assert::<dyn Sizer>();
    say!("any to Sizer:", sizer.unwrap().area(), sizer.is_ok());
    let sizer = sizer.unwrap();
    let painter = sizer.assert::<dyn Painter>();
    say!("Sizer to unrelated Painter:", painter.unwrap().colour(), painter.is_ok());
    let figure = painter.unwrap().assert::<dyn Figure>();
    say!("Painter to Figure:", figure.unwrap().perimeter(), figure.is_ok());
    let back = figure.unwrap().upcast::<dyn Empty>();
    say!("round trip type:", type_name(&back));
    say!("round trip value:", back.assert::<Tile>().unwrap().0);
    say!("round trip equal:", back == x);
    say!("to its own interface:", sizer.assert::<dyn Sizer>().is_ok());
    let everything = sizer.assert::<dyn Empty>();
    say!("to any:", type_name(&everything.unwrap()), everything.is_ok());

    let sizer: Iface<dyn Sizer> = Blot(5).into();
    let painter = sizer.assert::<dyn Painter>();
    say!("miss gives nil interface:", painter.unwrap_or_default().is_nil(), painter.is_ok());
    let sizers: [Iface<dyn Sizer>; 4] = [Tile(1).into(), Blot(1).into(), Tile(2).into(), Rope(1.0).into()];
    for (i, s) in sizers.iter().enumerate() {
        sayf!("one site, item %d: %s %t\n", i, type_name(s), s.assert::<dyn Figure>().is_ok());
    }

    let cargo = any!(Crate(2));
    type_switch!(faced = &cargo {
        has! { fn faces(&self) -> i32; } => {
            say!("anonymous target:", faced.faces(), !faced.is_nil());
            let other = type_switch!(&cargo { has! { fn faces(&self) -> String; } => true, _ => false });
            say!("anonymous target, other signature:", other);
            say!("anonymous source:", faced.assert::<dyn Sizer>().unwrap().area());
        }
    });

    attempt("plain form hit", classify, || x.assert::<dyn Figure>().unwrap().area());
    attempt("one missing", classify, || sizer.assert::<dyn Figure>().unwrap().area());
    attempt("all four missing", classify, || any!(Speck).assert::<dyn Solid>().unwrap().area());
    attempt("three missing", classify, || sizer.assert::<dyn Solid>().unwrap().area());
    attempt("Faces and Volume missing", classify, || x.assert::<dyn Solid>().unwrap().area());
    attempt("Perimeter and Volume missing", classify, || cargo.assert::<dyn Solid>().unwrap().area());
    attempt("wrong signature counts as missing", classify, || any!(Rope(2.0)).assert::<dyn Figure>().unwrap().area());
    attempt("builtin type", classify, || any!(12).assert::<dyn Figure>().unwrap().area());

    let none = Iface::<dyn Sizer>::nil();
    say!("nil to other interface:", none.assert::<dyn Painter>().is_ok());
    say!("nil to its own interface:", none.assert::<dyn Sizer>().is_ok());
    say!("nil to any:", none.assert::<dyn Empty>().is_ok());
    attempt("nil, plain form", classify, || none.assert::<dyn Figure>().unwrap().area());
}
