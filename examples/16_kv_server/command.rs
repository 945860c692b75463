//! The requests of the protocol: one line each, of words that spaces part.

use crate::error::{Refused, Result};
use goiface::prelude::*;

/// It is closed, so a switch that forgets a new command does not compile.
#[interface(types(Get, Set, SetAll, Ping, Begin, Commit, Stats))]
pub trait Command: Send + Sync {}

#[derive(Implements)]
pub struct Get(pub String);
#[derive(Implements)]
pub struct Set(pub String, pub String);
#[derive(Implements)]
pub struct SetAll(pub Vec<(String, String)>);
#[derive(Implements)]
pub struct Ping;
#[derive(Implements)]
pub struct Begin;
#[derive(Implements)]
pub struct Commit;
#[derive(Implements)]
pub struct Stats;

pub fn parse(line: &[u8]) -> Result<Iface<dyn Command>> {
    let line = str::from_utf8(line).map_err(|_| Refused::because("SYNTAX", "the line is not UTF-8"))?;
    Ok(match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["GET", key] => Get(key.into()).into(),
        ["SET", key, value] => Set(key.into(), value.into()).into(),
        ["MSET", ref words @ ..] if words.len() % 2 == 0 => {
            SetAll(words.chunks(2).map(|pair| (pair[0].into(), pair[1].into())).collect()).into()
        }
        ["PING"] => Ping.into(),
        ["BEGIN"] => Begin.into(),
        ["COMMIT"] => Commit.into(),
        ["STATS"] => Stats.into(),
        _ => return Err(Refused::because("SYNTAX", format!("cannot read {:?}", line.trim()))),
    })
}
