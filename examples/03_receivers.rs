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

// Whoever holds one of these may share the thermostat with others.
#[interface]
trait Remote {
    fn set(&self, degrees: i32);
}

#[derive(Implements)]
struct Thermostat(i32);

// Go: struct { *Thermostat }
#[derive(Implements)]
struct Panel {
    #[embed]
    thermostat: Ptr<Thermostat>,
}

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
    // Owned: the interface value holds the thermostat, and has all its methods.
    let mut hall: Iface<dyn Adjustable> = Thermostat(18).into();
    hall.set(19);
    warm_up(Mut::from(&mut hall));
    println!("hall: {}", hall.get());

    // Borrowed: the thermostat stays where it is.
    let mut attic = Thermostat(12);
    warm_up(Mut::from(&mut attic));
    println!("attic: {}", Ref::<dyn Readable>::from(&attic).get());

    // Read-only: an `Rc` has only the `&self` methods, as Go's `T` does. std's pointers go in through `new`.
    let lobby = Rc::new(Thermostat(20));
    let display = Iface::<dyn Readable>::new(lobby.clone());
    println!("lobby: {}", display.get());

    // `Iface::<dyn Adjustable>::new(lobby)` would not compile, and the run time agrees.
    println!("{}", display.assert::<dyn Adjustable>().unwrap_err());

    // Shared and mutable: a `Ptr` is Go's `&Thermostat{15}`, and `SyncPtr` is the same for threads. Each call
    // borrows the thermostat while it runs, so its `&mut self` method also meets the `&self` of `Remote`.
    let cellar = Ptr::new(Thermostat(15));
    let phone: Iface<dyn Remote> = cellar.clone().into();
    let wall: Iface<dyn Remote> = Panel { thermostat: cellar.clone() }.into();
    phone.set(16);
    println!("cellar, by phone: {}", cellar.borrow().0);
    wall.set(17);
    println!("cellar, at the wall: {}", cellar.borrow().0);

    // Pointers are equal if they point to one value.
    println!("same: {}, a twin: {}", phone == cellar, phone == Ptr::new(Thermostat(17)));

    // A nil pointer still has a type, so the interface value is not nil. A call on it would panic.
    let unplugged: Iface<dyn Remote> = Ptr::<Thermostat>::nil().into();
    println!("unplugged: {unplugged}, is nil: {}", unplugged.is_nil());
}
