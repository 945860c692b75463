//! Compares with `grid.jsonl`, which `record.go` wrote with real Go.

use goiface::fmt::sprintf;
use goiface::prelude::*;
use std::collections::BTreeMap;

fn value(kind: &str, text: &str) -> Any {
    let byte = |at| u8::from_str_radix(&text[at..at + 2], 16).unwrap();
    match kind {
        "i64" => any!(text.parse::<i64>().unwrap()),
        "u64" => any!(text.parse::<u64>().unwrap()),
        "f64" => any!(text.parse::<f64>().unwrap()),
        "f32" => any!(text.parse::<f32>().unwrap()),
        "bool" => any!(text.parse::<bool>().unwrap()),
        "string" => any!(text.to_owned()),
        "bytes" => any!((0..text.len()).step_by(2).map(byte).collect::<Vec<_>>()),
        "list" => {
            let map = BTreeMap::from([("y".to_owned(), true), ("n".to_owned(), false)]);
            any!(vec![
                any!(7_i64),
                any!("a".to_owned()),
                Any::nil(),
                any!(1.5),
                any!(vec![1_i64, 2]),
                any!(map)
            ])
        }
        _ => Any::nil(),
    }
}

/// Reports of bad verbs and extra arguments name Rust's types.
fn with_rust_names(go: &str) -> String {
    let names = [("uint64=", "u64="), ("int64=", "i64="), ("float64=", "f64="), ("string=", "String=")];
    names.iter().fold(go.to_owned(), |text, (go, rust)| text.replace(go, rust))
}

#[test]
fn every_recorded_cell_matches_go() {
    let mut lines =
        include_str!("grid.jsonl").lines().map(|line| serde_json::from_str::<Vec<String>>(line).unwrap());
    let modifiers = lines.next().unwrap();
    let (mut compared, mut faults) = (0, Vec::new());
    let mut compare = |what: String, go: &str, rust: String| {
        compared += 1;
        if with_rust_names(go) != rust {
            faults.push(format!("{what}: Go {go:?}, Rust {rust:?}"));
        }
    };
    for line in lines {
        match &line[..] {
            [_, format, go] => {
                compare(format!("{format:?}"), go, sprintf!(format, 4_i64, -3_i64, "go".to_owned()))
            }
            [_, kind, text, verb, cells @ ..] => {
                // `%#v` is Go's syntax there and Rust's here.
                for (modifier, go) in
                    modifiers.iter().zip(cells).filter(|(modifier, _)| verb != "v" || !modifier.contains('#'))
                {
                    let format = format!("%{modifier}{verb}");
                    compare(format!("{format} of {kind} {text:?}"), go, sprintf!(format, value(kind, text)));
                }
            }
            _ => panic!("a malformed line: {line:?}"),
        }
    }
    assert!(
        faults.is_empty(),
        "{} of {compared} cells differ:\n{}",
        faults.len(),
        faults[..faults.len().min(40)].join("\n")
    );
    assert!(compared > 14_000, "only {compared} cells");
}
