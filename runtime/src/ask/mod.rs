//! Asks an interface value what it is: assertions and type switches.

mod anonymous;
pub mod arms;
mod assert;
pub mod cast;
mod coverage;
pub mod error;
pub mod route;
pub mod site;
pub mod switch;
pub mod traits;
