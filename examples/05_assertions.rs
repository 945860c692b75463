//! A sorting office: what is in this parcel, and what else can it do?

use goiface::prelude::*;

#[interface]
trait Mail {
    fn grams(&self) -> u32;
}

#[interface]
trait Tracked {
    fn code(&self) -> &str;
}

#[derive(Implements)]
struct Letter;

#[derive(Implements)]
struct Parcel {
    grams: u32,
    code: String,
}

#[derive(Implements)]
struct Vase;

#[methods]
impl Letter {
    fn grams(&self) -> u32 {
        20
    }
}

#[methods]
impl Parcel {
    fn grams(&self) -> u32 {
        self.grams
    }
    fn code(&self) -> &str {
        &self.code
    }
}

#[methods]
impl Vase {
    fn grams(&self) -> u32 {
        900
    }
    fn rattles(&self) -> bool {
        true
    }
}

// Go: func weigh(item interface{ Grams() int })
#[interface]
fn weigh(item: &has! { fn grams(&self) -> u32; }) {
    println!("the scales show {} g", item.grams());
}

// Go: switch v := mail.(type) { .. }. The first arm that matches wins.
fn route(mail: &Iface<dyn Mail>) -> String {
    type_switch!(v = mail {
        nil => "an empty sack".into(),
        Parcel if v.grams > 5000 => "by lorry".into(),
        dyn Tracked => format!("by van, as {}", v.code()),
        has! { fn rattles(&self) -> bool; } if v.rattles() => "by hand".into(),
        _ => format!("by bicycle, {} g", v.grams()),
    })
}

fn main() {
    let parcel = |grams| Parcel { grams, code: "RX7".into() };
    let mut mail: Iface<dyn Mail> = parcel(1200).into();

    // Go: if tracked, ok := mail.(Tracked); ok { .. }
    if let Ok(tracked) = mail.assert::<dyn Tracked>() {
        println!("tracking {}", tracked.code());
    }

    // Go: mail.(*Parcel).Grams += 50. Unwrapping a miss panics in Go's words.
    mail.assert_mut::<Parcel>().unwrap().grams += 50;

    // `assert_into` takes the value out, or hands it back.
    let miss = mail.assert_into::<Letter>().err().unwrap();
    println!("{miss}");
    weigh(&miss.into_inner().assert_into::<Parcel>().unwrap());

    for mail in [Letter.into(), parcel(8000).into(), parcel(300).into(), Vase.into(), Iface::nil()] {
        println!("{}", route(&mail));
    }
}
