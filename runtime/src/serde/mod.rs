//! Interface values and pointers in any self-describing format.

#![forbid(unsafe_code)]

mod de;
mod pointers;
mod ser;
