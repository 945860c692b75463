use crate::harness::{attempt, type_name};
use goiface::fmt::sprint;
use goiface::prelude::*;

#[interface]
trait Sounder {
    fn sound(&self) -> String;
}

#[derive(Implements, Clone, Default)]
struct Bell {
    tone: &'static str,
    rings: usize,
}
#[derive(Implements, Clone, Default)]
struct Drum {
    beats: [i32; 3],
}
#[derive(Implements)]
struct Chime(Bell);
type Gong = Bell;
#[derive(Implements, Clone, Default)]
struct Miles(i32);
#[derive(Implements, Clone, Default)]
struct Yards(i32);

#[methods]
impl Bell {
    fn sound(&self) -> String {
        self.tone.repeat(self.rings)
    }
}
#[methods]
impl Drum {
    fn sound(&self) -> String {
        sprint!(self.beats)
    }
}

fn classify(message: &str) -> String {
    let classes = [("is nil", "nil"), (", not ", "wrong type")];
    classes.iter().find(|(sign, _)| message.contains(sign)).map_or("other", |class| class.1).into()
}

/// Go's `v, ok := x.(T)`: a copy, or the zero value.
fn comma_ok<T: Clone + Default, E>(asserted: Result<&T, E>) -> (T, bool) {
    asserted.map_or((T::default(), false), |value| (value.clone(), true))
}

pub fn main() {
    let mut s: Iface<dyn Sounder> = Bell { tone: "ding", rings: 2 }.into();
    say!("dynamic type:", type_name(&s));
    say!("plain form:", s.assert::<Bell>().unwrap().tone);
    let (mut bell, ok) = comma_ok(s.assert::<Bell>());
    say!("comma-ok hit:", bell.rings, ok);
    let (drum, ok) = comma_ok(s.assert::<Drum>());
    say!("comma-ok miss gives zero struct:", drum.beats, ok);
    say!("value is not pointer:", s.assert::<Ptr<Bell>>().is_ok());
    attempt("plain form miss", classify, || s.assert::<Drum>().unwrap().sound());
    say!("source usable after panic:", s.sound());

    let boxed = any!(Ptr::new(Bell { tone: "dong", rings: 1 }));
    say!("pointer is not value:", boxed.assert::<Bell>().is_ok());
    say!("pointer hit:", boxed.assert::<Ptr<Bell>>().unwrap().borrow().tone);
    let missing = boxed.assert::<Ptr<Drum>>();
    say!("pointer miss gives nil:", Ptr::is_nil(&missing.cloned().unwrap_or_default()), missing.is_ok());

    let distance = any!(Miles(26));
    let (miles, ok) = comma_ok(distance.assert::<Miles>());
    say!("named as itself:", miles.0, ok);
    let (n, ok) = comma_ok(distance.assert::<i32>());
    say!("named as underlying:", n, ok);
    let (yards, ok) = comma_ok(distance.assert::<Yards>());
    say!("named as sibling:", yards.0, ok);
    attempt("named as underlying, plain", classify, || *distance.assert::<i32>().unwrap());

    let number = any!(26_isize);
    say!("underlying as named:", number.assert::<Miles>().is_ok());
    say!("int as int32:", number.assert::<i32>().is_ok());
    let (float, ok) = comma_ok(number.assert::<f64>());
    say!("int as float64:", float, ok);
    let (text, ok) = comma_ok(number.assert::<String>());
    sayf!("miss overwrites the variable: %q %t\n", text, ok);

    let twin = any!(Chime(Bell { tone: "ting", rings: 3 }));
    say!("same fields, other name:", type_name(&twin), twin.assert::<Bell>().is_ok());
    let (gong, ok) = comma_ok(s.assert::<Gong>());
    say!("alias is the same type:", type_name(&gong), ok);

    let list = any!(vec![4, 5]);
    let (ints, ok) = comma_ok(list.assert::<Vec<i32>>());
    say!("slice hit:", ints, ok);
    let (anys, ok) = comma_ok(list.assert::<Vec<Any>>());
    say!("slice of int as slice of any:", anys.len(), ok);

    bell.rings = 3;
    say!("changed copy:", bell.sound());
    say!("interface after changing the copy:", s.sound());
    let mut original = Drum { beats: [1, 2, 3] };
    s = original.clone().into();
    original.beats[0] = 9;
    say!("changed original:", original.sound());
    say!("interface after changing the original:", s.sound());
    say!("dynamic type after reassignment:", type_name(&s));
}
