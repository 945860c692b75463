//! A clinic: the waiting list is sorted, and the most urgent patient is seen first.

use goiface::fmt::printvln;
use goiface::prelude::*;
use goiface::{heap, sort};

#[derive(Implements)]
struct Patient {
    name: &'static str,
    urgency: u8,
}

// Go: type ByName []Patient
#[derive(Implements)]
struct ByName(Vec<Patient>);

#[methods]
impl ByName {
    // A signature without a body forwards to the field, here to `Vec`'s own methods.
    fn len(&self) -> usize;
    fn swap(&mut self, i: usize, j: usize);

    fn less(&self, i: usize, j: usize) -> bool {
        self.0[i].name < self.0[j].name
    }
}

// It takes `len` and `swap` from `ByName`, overrides `less`, and adds what a heap needs.
#[derive(Implements)]
struct Triage {
    #[embed]
    list: ByName,
}

#[methods]
impl Triage {
    fn less(&self, i: usize, j: usize) -> bool {
        self.list.0[i].urgency > self.list.0[j].urgency
    }

    // Go: func (t *Triage) Push(x any) { t.list = append(t.list, x.(Patient)) }
    fn push(&mut self, patient: Any) {
        self.list.0.push(patient.assert_into::<Patient>().unwrap());
    }

    fn pop(&mut self) -> Any {
        self.list.0.pop().map_or(Any::nil(), Any::from)
    }
}

fn main() {
    let patients = [("Uma", 2), ("Cy", 5), ("Wes", 1), ("Ada", 3)];
    let mut list = ByName(patients.map(|(name, urgency)| Patient { name, urgency }).into());

    sort::sort(&mut list);
    printvln!("by name:", list);
    sort::stable(&mut sort::reverse(&mut list));
    printvln!("reversed:", list);

    let mut triage = Triage { list };
    heap::init(&mut triage);
    heap::push(&mut triage, Patient { name: "Lou", urgency: 4 });
    while triage.len() > 0 {
        printvln!("next:", heap::pop(&mut triage));
    }
}
