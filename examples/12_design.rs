//! A car park: small interfaces keep its parts apart, and let a test stop the clock.

use goiface::errors::AnyError;
use goiface::fmt::errorf;
use goiface::prelude::*;
use std::cell::Cell;
use std::rc::Rc;

#[interface]
trait Clock {
    fn minutes(&self) -> u32;
}

#[interface]
trait Tariff {
    // A contract says what the signature cannot. Debug builds check it for every type.
    #[requires(minutes > 0)]
    #[ensures(|cents| *cents <= 5000)]
    fn price(&self, minutes: u32) -> u32;

    // A method with a body is optional: a type's own wins.
    fn sign(&self) -> String {
        format!("{} cents for an hour", self.price(60))
    }
}

// Go: json.Marshaler. A value cannot have a generic `serialize` in its vtable, but it can have this.
#[interface]
trait Serialisable {
    fn to_json(&self) -> String;
}

#[derive(Implements, serde::Serialize)]
struct Hourly {
    cents: u32,
}

#[methods]
impl Hourly {
    fn price(&self, minutes: u32) -> u32 {
        (self.cents * minutes.div_ceil(60)).min(5000)
    }
    fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap()
    }
}

#[derive(Implements)]
struct Free;

#[methods]
impl Free {
    fn price(&self, _minutes: u32) -> u32 {
        0
    }
    fn sign(&self) -> String {
        "free today".into()
    }
}

// Go: func tariffFor(day string) (Tariff, error)
fn tariff_for(day: &str) -> Result<Iface<dyn Tariff>, AnyError> {
    match day {
        "weekday" => Ok(Hourly { cents: 150 }.into()),
        "sunday" => Ok(Free.into()),
        _ => Err(errorf!("no tariff for %q", day)),
    }
}

// The meter is given what it depends on.
struct Meter {
    clock: Iface<dyn Clock>,
    tariff: Iface<dyn Tariff>,
}

impl Meter {
    fn due(&self, arrived: u32) -> u32 {
        self.tariff.price((self.clock.minutes() - arrived).max(1))
    }
}

#[derive(Implements, Default)]
struct FakeClock(Cell<u32>);

#[methods]
impl FakeClock {
    fn minutes(&self) -> u32 {
        self.0.get()
    }
}

// The test keeps one handle to the clock, and the meter gets the other.
fn a_started_hour_is_charged_in_full() {
    let clock = Rc::new(FakeClock::default());
    let meter = Meter { clock: Iface::new(clock.clone()), tariff: Hourly { cents: 150 }.into() };
    clock.0.set(61);
    assert_eq!(meter.due(0), 300);
    println!("after 61 minutes: {} cents", meter.due(0));
}

fn main() {
    for day in ["weekday", "sunday", "leap day"] {
        match tariff_for(day) {
            Ok(tariff) => {
                let json = tariff.assert::<dyn Serialisable>().map_or("nothing".into(), |it| it.to_json());
                println!("{day}: {}, saved as {json}", tariff.sign());
            }
            Err(error) => println!("{error}"),
        }
    }
    a_started_hour_is_charged_in_full();
}
