use goiface::fmt::sprintf;
use goiface::prelude::*;
use std::collections::HashMap;

#[interface]
trait Observer {
    fn notify(&self, topic: &str, level: i32);
}
#[interface]
trait Resetter {
    fn reset(&self);
}

#[derive(Implements, Default)]
struct Tally {
    events: i32,
    peak: i32,
}
#[derive(Implements, Default)]
struct Journal {
    lines: Vec<String>,
}
#[derive(Implements, Clone, PartialEq)]
struct Alarm {
    #[embed]
    journal: Ptr<Journal>,
    limit: i32,
}
#[derive(Implements, Clone, PartialEq)]
struct Relay(#[embed] Ptr<Tally>);
#[derive(Implements, Default)]
struct Once {
    station: Ptr<Station>,
    this: Iface<dyn Observer>,
    seen: String,
}
#[derive(Implements, Default)]
struct Station {
    observers: Vec<Iface<dyn Observer>>,
}
#[derive(Implements, Default)]
struct Meter {
    sum: i32,
}

#[methods]
impl Tally {
    fn notify(&mut self, _topic: &str, level: i32) {
        self.events += 1;
        self.peak = self.peak.max(level);
    }
    fn reset(&mut self) {
        *self = Self::default();
    }
    fn string(&self) -> String {
        sprintf!("%d events up to %d", self.events, self.peak)
    }
}
#[methods]
impl Journal {
    fn notify(&mut self, topic: &str, level: i32) {
        self.lines.push(sprintf!("%s=%d", topic, level));
    }
    fn reset(&mut self) {
        self.lines.clear();
    }
}
#[methods]
impl Alarm {
    fn notify(&self, topic: &str, level: i32) {
        if level > self.limit {
            self.journal.notify(&format!("ALARM {topic}"), level);
        }
    }
}
#[methods]
impl Once {
    fn notify(&mut self, topic: &str, _level: i32) {
        self.seen += topic;
        self.station.borrow_mut().remove(self.this.clone());
    }
}
#[methods]
impl Meter {
    fn notify(&mut self, _topic: &str, level: i32) {
        self.sum += level;
    }
}

impl Station {
    fn add(&mut self, o: impl Into<Iface<dyn Observer>>) {
        self.observers.push(o.into());
    }
    fn remove(&mut self, o: Iface<dyn Observer>) -> bool {
        self.observers.iter().position(|known| *known == o).map(|at| self.observers.remove(at)).is_some()
    }
}

fn snapshot(s: &Ptr<Station>) -> Vec<Iface<dyn Observer>> {
    s.borrow().observers.clone()
}

fn publish(s: &Ptr<Station>, topic: &str, level: i32) {
    for o in snapshot(s) {
        o.notify(topic, level);
    }
}

pub fn main() {
    let (tally, journal) = (Ptr::new(Tally::default()), Ptr::new(Journal::default()));
    let (north, south) = (Ptr::new(Station::default()), Ptr::new(Station::default()));
    north.borrow_mut().add(tally.clone());
    north.borrow_mut().add(journal.clone());
    south.borrow_mut().add(Relay(tally.clone()));
    south.borrow_mut().add(Alarm { journal: journal.clone(), limit: 5 });
    publish(&north, "wind", 3);
    publish(&south, "rain", 4);
    publish(&south, "tide", 9);
    say!("one tally, two stations:", tally.borrow().events, tally.borrow().peak);
    say!("one journal, two writers:", journal);
    say!("stringer, own and promoted:", tally, snapshot(&south)[0]);

    let fresh = || Iface::<dyn Observer>::new(Ptr::new(Tally::default()));
    say!("identity:", snapshot(&north)[0] == tally, fresh() == fresh());
    say!("a wrapper is another value:", snapshot(&south)[0] == tally, snapshot(&south)[0] == Relay(tally.clone()));
    let names = HashMap::<Iface<dyn Observer>, _>::from([(tally.clone().into(), "tally"), (journal.clone().into(), "journal")]);
    publish(&north, "fog", 1);
    say!("a key outlasts mutation:", names[&snapshot(&north)[0]], names[&snapshot(&north)[1]], names.len());
    let removed = [Ptr::new(Journal::default()), journal.clone()].map(|o| north.borrow_mut().remove(o.into()));
    say!("remove:", removed[0], removed[1], snapshot(&north).len());

    let once = Ptr::new(Once { station: north.clone(), ..Once::default() });
    once.borrow_mut().this = once.clone().into();
    north.borrow_mut().add(once.clone());
    publish(&north, "hail", 2);
    publish(&north, "snow", 2);
    say!("leaves during a call:", once.borrow().seen, snapshot(&north).len(), tally);

    snapshot(&north)[0].assert::<Ptr<Tally>>().unwrap().borrow_mut().peak = 100;
    say!("mutation through an assertion:", tally);
    for o in snapshot(&south) {
        if let Ok(r) = o.assert::<dyn Resetter>() {
            r.reset();
        }
    }
    say!("reset through embedded pointers:", tally, journal);

    let meter = SyncPtr::new(Meter::default());
    let shared: &Iface<dyn Observer + Send + Sync> = &meter.clone().into();
    std::thread::scope(|group| {
        for level in 1..=4 {
            group.spawn(move || (0..100).for_each(|_| shared.notify("load", level)));
        }
    });
    say!("four threads:", meter.lock().sum);
}
