//! A college: people, students and employees, built from one another.

use goiface::prelude::*;
use std::cell::OnceCell;

#[derive(Implements)]
struct Person {
    name: &'static str,
}

// Go: type Student struct { Person; loan int }
#[derive(Implements)]
struct Student {
    #[embed]
    person: Person,
    loan: u32,
}

#[derive(Implements)]
struct Employee {
    #[embed]
    person: Person,
    office: u32,
}

#[methods]
impl Person {
    fn hello(&self) -> String {
        format!("I am {}.", self.name)
    }
}

#[methods]
impl Student {
    fn borrow_money(&mut self, amount: u32) {
        self.loan += amount;
    }
}

#[methods]
impl Employee {
    // The shallowest method of a name wins, so this one overrides the person's.
    fn hello(&self) -> String {
        format!("{} Find me in room {}.", self.person.hello(), self.office)
    }
    fn salary(&self) -> u32 {
        3000
    }
}

// Three interfaces that overlap in `hello`.
#[interface]
trait Member {
    fn hello(&self) -> String;
}
#[interface]
trait Borrower: Member {
    fn borrow_money(&mut self, amount: u32);
}
#[interface]
trait Earner: Member {
    fn salary(&self) -> u32;
}

// Behaviour can be shared too: any shape can embed a cache.
#[derive(Implements, Default)]
struct Cache(OnceCell<f64>);

#[methods]
impl Cache {
    fn is_cached(&self) -> bool {
        self.0.get().is_some()
    }
    // A generic method joins no interface. A sole embedded field still lends it, through `Deref`.
    fn get_value(&self, compute: impl FnOnce() -> f64) -> f64 {
        *self.0.get_or_init(compute)
    }
}

#[derive(Implements)]
struct Quad {
    #[embed]
    cache: Cache,
    side: f64,
}

#[methods]
impl Quad {
    fn area(&self) -> f64 {
        self.get_value(|| self.side * self.side)
    }
}

#[interface]
trait CachedShape {
    fn area(&self) -> f64;
    fn is_cached(&self) -> bool;
}

// Go: type Loud struct { Earner }. A wrapper overrides one method and passes on the rest.
#[derive(Implements)]
struct Loud(#[embed] Iface<dyn Earner>);

#[methods]
impl Loud {
    fn hello(&self) -> String {
        self.0.hello().to_uppercase()
    }
}

fn main() {
    let mut ada = Student { person: Person { name: "Ada" }, loan: 0 };
    let bo = || Employee { person: Person { name: "Bo" }, office: 12 };
    Mut::<dyn Borrower>::from(&mut ada).borrow_money(500);
    println!("{} owes {}.", ada.name, ada.loan);

    let members: [Iface<dyn Member>; 3] = [ada.into(), bo().into(), Loud(bo().into()).into()];
    for member in &members {
        let salary = member.assert::<dyn Earner>().map_or(0, |earner| earner.salary());
        println!("{} (earns {salary})", member.hello());
    }

    let lawn: Iface<dyn CachedShape> = Quad { cache: Cache::default(), side: 30.0 }.into();
    println!("cached: {}, area: {}, cached: {}", lawn.is_cached(), lawn.area(), lawn.is_cached());
}
