use goiface::prelude::*;
use std::rc::Rc;

fn main() {
    SyncAny::from(Ptr::new(1));
    SyncAny::from(SyncPtr::new(Rc::new(1)));
    let count = SyncPtr::new(1);
    let guard = count.lock();
    std::thread::scope(|threads| _ = threads.spawn(move || drop(guard)));
}
