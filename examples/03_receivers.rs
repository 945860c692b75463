//! A thermostat: who may read it, and who may turn it.

use goiface::prelude::*;
use std::rc::Rc;

#[interface]
trait Readable {
    fn get(&self) -> i32;
}

#[interface]
trait Adjustable {
    fn get(&self) -> i32;
    fn set(&mut self, degrees: i32);
}

#[derive(Implements)]
struct Thermostat(i32);

#[methods]
impl Thermostat {
    // Go: func (t Thermostat) Get() int
    fn get(&self) -> i32 {
        self.0
    }

    // Go: func (t *Thermostat) Set(degrees int)
    fn set(&mut self, degrees: i32) {
        self.0 = degrees;
    }
}

// `Mut` borrows a value as an interface, as `&mut` does. `Ref` is its shared twin.
fn warm_up(mut dial: Mut<'_, dyn Adjustable>) {
    let degrees = dial.get();
    dial.set(degrees + 2);
}

fn main() {
    // Owned: the interface value holds the thermostat, and has all its methods, as Go's `*T` does.
    let mut hall: Iface<dyn Adjustable> = Thermostat(18).into();
    hall.set(19);
    warm_up(Mut::from(&mut hall));
    println!("hall: {}", hall.get());

    // Borrowed: the thermostat stays where it is.
    let mut attic = Thermostat(12);
    warm_up(Mut::from(&mut attic));
    println!("attic: {}", Ref::<dyn Readable>::from(&attic).get());

    // Shared: an `Rc` has only the `&self` methods, as Go's `T` does. Pointers go in through `new`.
    let lobby = Rc::new(Thermostat(20));
    let display = Iface::<dyn Readable>::new(lobby.clone());
    println!("lobby: {}", display.get());

    // `Iface::<dyn Adjustable>::new(lobby)` would not compile, and the run time agrees.
    println!("{}", display.assert::<dyn Adjustable>().unwrap_err());
}
