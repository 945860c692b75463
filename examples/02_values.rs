//! A signal box: one variable holds one signal after another, or none.

use goiface::prelude::*;

#[interface]
trait Signal {
    fn meaning(&self) -> &str;
}

// `==` on an interface value uses the `PartialEq` of the type inside.
#[derive(Implements, PartialEq)]
struct Lamp {
    green: bool,
}

#[methods]
impl Lamp {
    fn meaning(&self) -> &str {
        if self.green { "proceed" } else { "stop" }
    }
}

#[derive(Implements, PartialEq)]
struct Board(String);

#[methods]
impl Board {
    fn meaning(&self) -> &str {
        &self.0
    }
}

// An interface value is a value and a vtable: the addresses of its type's methods. `SignalVTable` is
// that table's type. A call through it gives a result that lives as long as the `Ref`'s borrow.
// Go: Signal.Meaning(s)
fn read(signal: Ref<'_, dyn Signal>) -> &str {
    SignalVTable::meaning(signal)
}

fn main() {
    // Go: var signal Signal. A call on it would panic.
    let mut signal: Iface<dyn Signal> = Iface::nil();
    println!("at dawn: {signal}, nil: {}", signal.is_nil());

    // The static type stays, and the dynamic type changes.
    signal = Lamp { green: false }.into();
    println!("a {} says {}", signal.dynamic_type().unwrap(), signal.meaning());

    // Values are equal if their types are the same and their values are equal.
    println!("is it the red lamp? {}", signal == Lamp { green: false });
    println!("is it a stop board? {}", signal == Board("stop".into()));

    signal = Board("whistle".into()).into();
    println!("a {} says {}", signal.dynamic_type().unwrap(), read(Ref::from(&signal)));

    let words = |bytes| bytes / size_of::<usize>();
    println!(
        "the value is {} words, its vtable {}",
        words(size_of_val(&signal)),
        words(size_of::<SignalVTable>())
    );
}
