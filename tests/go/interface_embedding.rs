use crate::harness::type_name;
use goiface::fmt::{Stringer, sprintf};
use goiface::prelude::*;

#[interface]
trait Named {
    fn name(&self) -> &str;
}
#[interface]
trait Source: Named {
    fn pull(&self) -> i32;
}
#[interface]
trait Sink: Named {
    fn accept(&self, n: i32) -> bool;
}
#[interface]
trait Pipe: Source + Sink {}
#[interface]
trait Station: Pipe {
    fn name(&self) -> &str;
    fn pressure(&self) -> i32;
}
#[interface]
trait Titled {
    fn name(&self) -> &str;
}
#[interface]
trait Meter {
    fn pressure(&self) -> i32;
    fn pull(&self) -> i32;
}
#[interface]
trait Plaque: Named + Titled + Stringer {}

#[derive(Implements, PartialEq)]
struct Pump(i32);
#[derive(Implements)]
struct Hose(i32);
#[derive(Implements)]
struct Well;

#[methods]
impl Pump {
    fn name(&self) -> &str {
        "pump"
    }
    fn pull(&self) -> i32 {
        10 * self.0
    }
    fn accept(&self, n: i32) -> bool {
        n <= self.0
    }
    fn pressure(&self) -> i32 {
        self.0
    }
}
#[methods]
impl Hose {
    fn name(&self) -> &str {
        "hose"
    }
    fn pull(&self) -> i32 {
        self.0
    }
    fn accept(&self, n: i32) -> bool {
        n < self.0
    }
}
#[methods]
impl Well {
    fn name(&self) -> &str {
        "well"
    }
    fn pull(&self) -> i32 {
        1
    }
    fn string(&self) -> String {
        "the old well".into()
    }
}

fn greet(n: &impl Named) -> String {
    format!("hello {}", n.name())
}

fn narrow(p: Ref<'_, dyn Pipe>) -> Ref<'_, dyn Sink> {
    p.upcast()
}

fn levels(n: Ref<'_, dyn Named>) -> String {
    let (source, sink) = (n.assert::<dyn Source>().is_ok(), n.assert::<dyn Sink>().is_ok());
    let (pipe, station) = (n.assert::<dyn Pipe>().is_ok(), n.assert::<dyn Station>().is_ok());
    sprintf!("source=%t sink=%t pipe=%t station=%t", source, sink, pipe, station)
}

#[interface]
fn pull(puller: Ref<'_, has! { fn pull(&self) -> i32; }>) -> i32 {
    puller.pull()
}

pub fn main() {
    let station = Ref::<dyn Station>::from(&Pump(4));
    say!("own method:", station.pressure());
    say!("through the left side:", station.pull());
    say!("through the right side:", station.accept(4), station.accept(5));
    say!("through both sides:", Station::name(&station));

    let pipe: Ref<dyn Pipe> = station.upcast();
    let source: Ref<dyn Source> = pipe.upcast();
    let via_source: Ref<dyn Named> = source.upcast();
    let via_sink: Ref<dyn Named> = narrow(pipe).upcast();
    say!("up one level:", pipe.pull());
    say!("up two levels:", source.pull());
    say!("up three levels:", via_source.name());
    say!("upcast as argument:", greet(&station));
    say!("upcast as result:", narrow(Ref::from(&Hose(3))).accept(2));
    say!("both diamond paths equal:", via_source == via_sink);
    say!("dynamic type kept:", type_name(&via_sink));
    say!("down again:", via_sink.assert::<dyn Station>().unwrap().pressure());

    let meter: Ref<dyn Meter> = station.upcast();
    say!("smaller unrelated interface:", meter.pressure(), meter.pull());
    let titled: Ref<dyn Titled> = via_source.upcast();
    say!("identical unrelated interface:", titled.name(), greet(&titled.upcast::<dyn Named>()));
    say!("smaller anonymous interface:", pull(meter.upcast()));

    let plaque = Ref::<dyn Plaque>::from(&Well);
    let stringer: Ref<dyn Stringer> = plaque.upcast();
    say!("overlapping methods:", Named::name(&plaque));
    say!("embedded library interface:", stringer.string());
    for n in [station.upcast::<dyn Named>(), Ref::from(&Hose(2)), plaque.upcast()] {
        sayf!("levels of %s: %s\n", n.name(), levels(n));
    }
    say!("anonymous union:", type_switch!(titled { has! { Sink; Meter; } => true, _ => false }));

    say!("nil stays nil when upcast:", Iface::<dyn Station>::nil().upcast::<dyn Named>().is_nil());
}
