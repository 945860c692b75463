//! The names of the first version, with another layout, in an older edition.

use goiface::prelude::*;

#[derive(Implements)]
pub struct Rect(pub String);

#[methods]
impl Rect {
    pub fn label(&self) -> &str {
        &self.0
    }
}

pub fn describe(value: &Any) -> String {
    type_switch!(v = value { Rect => goiface::fmt::sprintf!("%q", v.label()), _ => "other".into() })
}
