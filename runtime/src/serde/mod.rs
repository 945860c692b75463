//! Interface values in any self-describing format.

#![forbid(unsafe_code)]

mod de;
mod ser;
