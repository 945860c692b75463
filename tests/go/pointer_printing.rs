use goiface::fmt::{sprint, sprintf};
use goiface::prelude::*;
use std::collections::HashMap;

#[derive(Implements)]
struct Spot {
    pub x: i32,
    pub y: i32,
}
#[derive(Implements)]
struct Leg {
    pub next: Ptr<Spot>,
}
#[derive(Implements)]
struct Tag(&'static str);
#[derive(Implements, Default)]
struct Crate {
    pub label: Ptr<Tag>,
    spare: Ptr<Tag>,
}
#[derive(Implements)]
struct Fault(String);
#[derive(Implements)]
struct Miles(i32);

#[methods]
impl Tag {
    fn string(&self) -> String {
        format!("tag {}", self.0)
    }
}
#[methods]
impl Fault {
    fn error(&self) -> String {
        self.0.clone()
    }
}

/// Addresses change from run to run, and type names from language to language.
fn show(label: &str, text: String) {
    let words = text.split_inclusive(|c: char| !c.is_alphanumeric()).map(|word| {
        let digits = word.trim_end_matches(|c: char| !c.is_alphanumeric());
        if digits.starts_with("0x") && digits.len() >= 8 { word.replace(digits, "ADDRESS") } else { word.into() }
    });
    let text = ["Spot", "Miles"].iter().fold(words.collect(), |text: String, ty| text.replace(&format!("Ptr<{ty}>"), &format!("*{ty}")));
    sayf!("%s: %s\n", label, text);
}

pub fn main() {
    let (spot, miles) = (Ptr::new(Spot { x: 1, y: 2 }), Ptr::new(Miles(3)));
    let leg = || Leg { next: spot.clone() };
    show("to parts", sprintf!("%v %+v %03d %v %v", spot, spot, spot, Ptr::new(vec!["a"]), Ptr::new(HashMap::from([("k", 1)]))));
    show("to no parts", sprintf!("%v %v %v", miles, Ptr::new("a"), Ptr::new(spot.clone())));
    show("inside a value", sprintf!("%v %+v %v %v", leg(), Ptr::new(leg()), [spot.clone(), Ptr::nil()], [any!(spot.clone())]));
    show("address and type", sprintf!("%p %T %#x", spot, spot, miles));
    show("wrong verb", sprintf!("%s %s", miles, Leg { next: Ptr::nil() }));

    let none = Ptr::<Spot>::nil();
    show("nil", sprintf!("%v %+v [%7v] [%-7v] %p %d %x", none, none, none, none, none, none, none));
    show("nil, wrong verb", sprintf!("%s %q %t", none, none, none));

    let (tag, no_tag, no_fault) = (Ptr::new(Tag("a")), Ptr::<Tag>::nil(), SyncPtr::<Fault>::nil());
    show("stringer", sprintf!("%v %s %q [%7v] %v %p", tag, tag, tag, tag, vec![tag.clone()], tag));
    show("stringer in fields", sprintf!("%v %+v", Crate { label: tag.clone(), spare: tag.clone() }, Crate::default()));
    show("nil stringer", sprintf!("%v %s %d %v %v %s", no_tag, no_tag, no_tag, vec![no_tag.clone()], no_fault, no_fault));
    show("nil stringer, options", sprintf!("[%7v] %q %x %.2s", no_tag, no_tag, no_tag, no_tag));
    show("spacing", sprint!(spot, none, tag, "s", spot));
}
