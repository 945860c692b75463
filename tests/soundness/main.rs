//! Attempts to break the unsafe core from safe code. CI also runs this under valgrind, and in other
//! build profiles. It reads no file and no clock, so that Miri can run it too.

#![forbid(unsafe_code)]

mod confusion;
mod layouts;
mod model;
#[cfg(panic = "unwind")]
mod panics;
mod pointers;
mod spelling;
mod threads;
