use crate::harness::emit;
use goiface::errors::AnyError;
use goiface::fmt::{Stringer, sprint, sprintf};
use goiface::prelude::*;
use std::collections::HashMap;

#[derive(Implements, Clone, Copy, PartialEq, Eq, Hash)]
struct Day(usize);
#[derive(Implements)]
struct Coin {
    cents: i32,
}
#[derive(Implements)]
struct Both;
#[derive(Implements)]
struct Lazy {
    n: i32,
}
#[derive(Implements)]
struct Spot {
    x: i32,
    y: i32,
}
#[derive(Implements)]
struct Diary {
    pub open: Day,
    hidden: Day,
    pub price: Coin,
    pub err: AnyError,
}
#[derive(Implements)]
struct Trip {
    #[embed]
    spot: Spot,
    name: &'static str,
    stops: Vec<Spot>,
    fares: HashMap<&'static str, f64>,
    extra: Any,
    next: Ptr<Spot>,
}
#[derive(Implements)]
struct Till {
    #[embed]
    coin: Coin,
    drawer: i32,
}
#[derive(Implements)]
struct Word(&'static str);

#[methods]
impl Day {
    fn string(&self) -> String {
        ["Mon", "Tue", "Wed"][self.0].into()
    }
}
#[methods]
impl Coin {
    fn string(&self) -> String {
        sprintf!("%dc", self.cents)
    }
}
#[methods]
impl Both {
    fn string(&self) -> String {
        "from String".into()
    }
    fn error(&self) -> String {
        "from Error".into()
    }
}
#[methods]
impl Lazy {
    fn string(&mut self) -> String {
        "lazy".into()
    }
}

#[allow(clippy::approx_constant)]
fn scalars() {
    sayf!("int verbs: %v %d %+d %x %X %#x %o %b %c %q\n", 42, -42, 42, -255, 255, 255, 8, 5, 71, 71);
    sayf!("int widths: [%5d] [%-5d] [%05d] [%+05d] [% d] [%.3d] [%*d] [%+v]\n", 42, 42, -42, 42, 42, 7, 4, 9, 3);
    sayf!("string verbs: %v %s %q %x % X\n", "go", "go", "a\"b\n\té\x01", "go", "go");
    sayf!("string widths: [%6s] [%-6s] [%.2s] [%6.3s] [%7q]\n", "héé", "ab", "héllo", "abcdef", "ab");
    sayf!("bool and percent: %t %v [%6t] 100%%\n", true, false, true);
    sayf!("bytes: %v %s %[1]x %[1]q\n", b"Hi", b"Hi".to_vec());

    sayf!("float f: %f %.2f %.2f %.0f %.0f\n", 3.14159, 2.675, 0.125, 2.5, 3.5);
    sayf!("float widths: [%8.2f] [%-8.2f] [%08.2f] [%+.1f] [%6v]\n", 3.14159, 3.14159, -3.14159, 2.0, 1.5);
    sayf!("float e: %e %.2e %E %e\n", 1234.5678, 0.000123, 1e100, 0.0);
    sayf!("float g: %g %g %g %.3g %.3g\n", 1e21, 1e20, 100000.0, 1234.5678, 0.5);
    sayf!("float v large: %v %v %v %v %v\n", 1e21, 1e20, 100000000.0, 1000000.0, 999999.0);
    sayf!("float v small: %v %v %v %v %v\n", 1e-5, 0.0001, 0.000123, 3.0, 0.1_f32);
    let (nan, inf) = (f64::NAN, f64::INFINITY);
    sayf!("float special: %v %v %v %.2f [%06f] %v\n", nan, inf, -inf, inf, nan, -0.0);
}

pub fn main() {
    scalars();
    let (tue, coin, spot) = (Day(1), |cents| Coin { cents }, |x, y| Spot { x, y });
    sayf!("stringer verbs: %v %+v %s %q %d %x [%5v] [%-5s]\n", tue, tue, tue, tue, tue, tue, tue, tue);
    sayf!("struct stringer: %v %d %v\n", coin(5), coin(5), Ptr::new(coin(6)));
    sayf!("error before stringer: %v %s %q\n", Both, Iface::<dyn Stringer>::new(Both), Both);
    sayf!("pointer receiver stringer: %v %v\n", Lazy { n: 1 }, Ptr::new(Lazy { n: 1 }));
    let diary = Diary { open: Day(0), hidden: Day(2), price: coin(99), err: Both.into() };
    sayf!("stringer in fields: %v %+v\n", diary, diary);
    let mixed = [any!(tue), Any::nil(), any!("s"), any!(Ptr::new(Lazy { n: 2 }))];
    sayf!("stringer in elements: %v %d %v\n", [Day(2), Day(0)], [Day(2), Day(0)], mixed);
    sayf!("stringer in map: %v\n", HashMap::from([(Day(2), coin(3)), (Day(0), coin(1)), (Day(1), coin(2))]));
    sayf!("promoted stringer: %v\n", Till { coin: coin(25), drawer: 4 });

    let (stops, fares) = (vec![spot(3, 4), spot(5, 6)], HashMap::from([("tram", 2.5), ("bus", 1.0)]));
    let trip = Trip { spot: spot(1, 2), name: "coast", stops, fares, extra: Any::nil(), next: Ptr::nil() };
    sayf!("nested v: %v\n", trip);
    sayf!("nested plus v: %+v\n", trip);
    let lists = HashMap::from([("b", vec![1]), ("a", vec![]), ("Z", vec![2, 3])]);
    sayf!("sorted keys: %v %v\n", HashMap::from([(10, true), (-1, false), (9, true)]), lists);
    sayf!("pointers: %v %+v %v\n", Ptr::new(spot(1, 2)), Ptr::new(spot(1, 2)), Ptr::new(vec![1, 2]));
    sayf!("verb reaches elements: %03d %x %q %.1f %3v\n", spot(1, 2), [10, 255], ["a", ""], [1.0, 2.26], spot(1, 2));
    let nil = Any::nil();
    sayf!("nil: %v %+v [%7v] %s %d %v %v\n", nil, AnyError::nil(), nil, nil, nil, Ptr::<Spot>::nil(), Ptr::<Coin>::nil());

    // A faulty format compiles only if it is no literal.
    let unchecked = String::from;
    sayf!(unchecked("wrong verb: %d %s %t %z %s\n"), "hi", 5, 1, 2, spot(1, 2));
    sayf!(unchecked("missing argument: %d %s\n"), 1);
    say!("extra arguments:", sprintf!(unchecked("%d"), 1, 2, "three"));
    say!("indexed and bare percent:", sprintf!(unchecked("%[2]d %[1]d %d %[5]d %"), 1, 2));

    say!("println spacing:", "a", 1, 2, "", "b", nil, 2.5, tue);
    emit(sprint!("print spacing: ", "a", "b", 1, 2, "c", 3.5, true, nil, "\n"));
    emit(sprint!("print spacing goes by kind: ", tue, tue, Word("w"), 1, coin(1), "\n"));
}
