use crate::harness::recover;
use goiface::fmt::sprintf;
use goiface::prelude::*;
use goiface::{heap, sort};

#[derive(Implements)]
struct Runner {
    name: &'static str,
    laps: i32,
}
#[derive(Implements)]
struct ByLaps(Vec<Runner>);
#[derive(Implements)]
struct ByLength(Vec<&'static str>);
#[derive(Implements)]
struct ByName(#[embed] ByLaps);
#[derive(Implements)]
struct Job {
    pub due: i32,
    pub load: Any,
}
#[derive(Implements)]
struct Agenda(Vec<Job>);

#[methods]
impl Runner {
    fn string(&self) -> String {
        sprintf!("%s/%d", self.name, self.laps)
    }
}
#[methods]
impl ByLaps {
    fn len(&self) -> usize;
    fn swap(&mut self, i: usize, j: usize);
    fn less(&self, i: usize, j: usize) -> bool {
        self.0[i].laps < self.0[j].laps
    }
}
#[methods]
impl ByName {
    fn less(&self, i: usize, j: usize) -> bool {
        self.0.0[i].name < self.0.0[j].name
    }
}
#[methods]
impl ByLength {
    fn len(&self) -> usize;
    fn swap(&mut self, i: usize, j: usize);
    fn less(&self, i: usize, j: usize) -> bool {
        self.0[i].len() < self.0[j].len()
    }
}
#[methods]
impl Agenda {
    fn len(&self) -> usize;
    fn swap(&mut self, i: usize, j: usize);
    fn less(&self, i: usize, j: usize) -> bool {
        self.0[i].due < self.0[j].due
    }
    fn push(&mut self, x: Any) {
        self.0.push(x.assert_into::<Job>().unwrap());
    }
    fn pop(&mut self) -> Any {
        self.0.pop().unwrap().into()
    }
    fn dues(&self) -> Vec<i32> {
        self.0.iter().map(|job| job.due).collect()
    }
}

fn field() -> ByLaps {
    let runners = [("uma", 3), ("cy", 1), ("wes", 3), ("bo", 2), ("ada", 3), ("lou", 1)];
    ByLaps(runners.map(|(name, laps)| Runner { name, laps }).into())
}

fn sorting() {
    let mut words = ByLength(vec!["plum", "fig", "apricot", "a", "melon"]);
    say!("sorted at first:", sort::is_sorted(&words));
    sort::sort(&mut words);
    say!("sort:", words, sort::is_sorted(&words));
    sort::sort(&mut sort::reverse(&mut words));
    let reverse_is_sorted = sort::is_sorted(&sort::reverse(&mut words));
    say!("reverse:", words, sort::is_sorted(&words), reverse_is_sorted);
    sort::sort(&mut sort::reverse(&mut sort::reverse(&mut words)));
    say!("reverse twice:", words);
    let [empty, single, tied] = [vec![], vec!["x"], vec!["b", "a"]].map(|words| sort::is_sorted(&ByLength(words)));
    say!("empty, single and tied are sorted:", empty, single, tied);

    let (mut up, mut down, mut named) = (field(), field(), ByName(field()));
    sort::stable(&mut up);
    say!("stable:", up);
    sort::stable(&mut sort::reverse(&mut down));
    say!("stable reverse keeps tie order:", down);
    sort::sort(&mut named);
    say!("embedded with own Less:", named.0);
    sort::stable(&mut named.0);
    say!("by laps, then name:", named.0);
}

pub fn main() {
    sorting();
    let runner = Runner { name: "cy", laps: 1 };
    let jobs = [(50, any!("mow")), (20, any!(2.5)), (70, Any::nil()), (10, any!(runner)), (40, any!(vec![1, 2])), (30, any!(true))];
    let mut agenda = Ptr::new(Agenda(jobs.map(|(due, load)| Job { due, load }).into()));
    heap::init(&mut agenda);
    say!("layout after Init:", agenda.borrow().dues());
    heap::push(&mut agenda, Job { due: 5, load: any!(99) });
    say!("layout after Push:", agenda.borrow().dues());
    say!("pop:", heap::pop(&mut agenda));
    say!("layout after Pop:", agenda.borrow().dues());
    agenda.borrow_mut().0[0].due = 60;
    heap::fix(&mut agenda, 0);
    say!("layout after Fix down:", agenda.borrow().dues());
    agenda.borrow_mut().0[5].due = 15;
    heap::fix(&mut agenda, 5);
    say!("layout after Fix up:", agenda.borrow().dues());
    say!("remove from the middle:", heap::remove(&mut agenda, 1));
    say!("layout after Remove:", agenda.borrow().dues());
    let last = agenda.borrow().len() - 1;
    say!("remove the last:", heap::remove(&mut agenda, last));
    if recover(|| heap::push(&mut agenda, "not a job")).is_err_and(|message| message.contains(", not ")) {
        say!("push of a foreign payload: panic wrong type");
    }
    let mut h: Iface<dyn heap::Interface> = agenda.into();
    say!("heap as sort.Interface:", Ref::<dyn heap::Interface>::from(&h).upcast::<dyn sort::Interface>().len());
    for i in 0..h.len() {
        let job = heap::pop(&mut h).assert_into::<Job>().unwrap();
        sayf!("drain %d: due=%d load=%v text=%t\n", i, job.due, job.load, job.load.assert::<&str>().is_ok());
    }
}
