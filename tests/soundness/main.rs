//! Attempts to break the unsafe core from safe code. CI also runs this under valgrind, and in other
//! build profiles. It reads no file and no clock, so that Miri can run it too.

#![forbid(unsafe_code)]

#[path = "../support/executor.rs"]
mod executor;

mod assigning;
mod closed;
mod confusion;
mod consuming;
mod futures;
mod layouts;
mod model;
#[cfg(panic = "unwind")]
mod panics;
mod pointers;
mod spelling;
mod threads;
