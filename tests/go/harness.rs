//! Runs a port and compares its output with Go's.
//!
//! A line is known by its label, the text before the first colon. The table in `docs/go.md` lists the
//! labels whose lines cannot match, with the reasons.

use goiface::{Empty, ToRef};
use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind};

thread_local! {
    static OUTPUT: RefCell<String> = const { RefCell::new(String::new()) };
}

pub fn emit(text: String) {
    OUTPUT.with_borrow_mut(|output| output.push_str(&text));
}

/// Go's `fmt.Println`.
macro_rules! say {
    ($($input:tt)*) => { crate::harness::emit(goiface::fmt::sprintln!($($input)*)) };
}

/// Go's `fmt.Printf`.
macro_rules! sayf {
    ($($input:tt)*) => { crate::harness::emit(goiface::fmt::sprintf!($($input)*)) };
}

pub fn type_name(value: &impl ToRef<dyn Empty>) -> String {
    goiface::fmt::sprintf!("%T", value.to_ref())
}

/// Go's `recover`: the message, if `action` panics.
pub fn recover<T>(action: impl FnOnce() -> T) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(action))
        .map_err(|payload| *payload.downcast::<String>().expect("a formatted message"))
}

/// Prints the result of `action`, or the class of its panic.
pub fn attempt<T: goiface::Element>(label: &str, classify: fn(&str) -> String, action: impl FnOnce() -> T) {
    match recover(action) {
        Ok(value) => sayf!("%s: %v\n", label, value),
        Err(message) => sayf!("%s: panic %s\n", label, classify(&message)),
    }
}

fn label(line: &str) -> &str {
    line.split(':').next().unwrap_or(line)
}

fn listed_labels(port: &str) -> Vec<&'static str> {
    let (_, table) = include_str!("../../docs/go.md").split_once("## Lines that the ports").unwrap();
    let rows = table.lines().map(|row| row.split('|').map(str::trim).collect::<Vec<_>>());
    let cells = rows.filter_map(|row| match row[..] {
        ["", name, labels, reason, ""] if name.trim_matches('`') == port && !reason.is_empty() => {
            Some(labels)
        }
        _ => None,
    });
    cells.flat_map(|labels| labels.split('`').skip(1).step_by(2)).collect()
}

fn to_snake_case(line: &str, exported: &[&str]) -> String {
    let (label, rest) = line.split_at(label(line).len());
    let words = rest.split_inclusive(|c: char| !c.is_alphanumeric()).map(|word| {
        let is_exported = exported.contains(&word.trim_end_matches(|c: char| !c.is_alphanumeric()));
        if is_exported { word.to_lowercase() } else { word.to_owned() }
    });
    label.to_owned() + &words.collect::<String>()
}

fn differences(go: &[String], rust: &[&str], listed: &[&str]) -> Vec<String> {
    let mut faults = Vec::new();
    for listed in listed {
        match go.iter().find(|line| label(line) == *listed) {
            None => faults.push(format!("`{listed}` is listed, but Go prints no such line")),
            Some(line) if rust.contains(&line.as_str()) => {
                faults.push(format!("`{listed}` is listed, but matches"))
            }
            Some(_) => {}
        }
    }
    let mut go = go.iter().map(String::as_str).filter(|line| !listed.contains(&label(line)));
    let mut rust = rust.iter().copied().filter(|line| !listed.contains(&label(line)));
    let pairs = std::iter::from_fn(|| Some((go.next(), rust.next())).filter(|pair| *pair != (None, None)));
    faults.extend(
        pairs.filter(|(go, rust)| go != rust).map(|(go, rust)| format!("Go:   {go:?}\nRust: {rust:?}")),
    );
    faults
}

pub fn compare(port: &str, expected: &str, exported: &[&str], main: fn()) {
    OUTPUT.take();
    main();
    let (go, rust): (Vec<_>, _) =
        (expected.lines().map(|line| to_snake_case(line, exported)).collect(), OUTPUT.take());
    let faults = differences(&go, &rust.lines().collect::<Vec<_>>(), &listed_labels(port));
    assert!(faults.is_empty(), "{port} differs from Go:\n{}", faults.join("\n"));
}

#[test]
fn only_listed_lines_may_differ_and_those_must() {
    let go = ["a: 1".to_owned(), "b: 2".to_owned()];
    let faults = |rust: &[&str], listed: &[&str]| differences(&go, rust, listed).len();
    assert_eq!(faults(&["a: 1", "b: 2"], &[]), 0);
    assert_eq!(faults(&["a: 1", "b: 3"], &["b"]), 0);
    assert_eq!(faults(&["a: 1"], &["b"]), 0);
    assert_eq!(faults(&["a: 1", "b: 3"], &[]), 1);
    assert_eq!(faults(&["a: 1"], &[]), 1);
    assert_eq!(faults(&["a: 1", "b: 2"], &["b"]), 1);
    assert_eq!(faults(&["a: 1", "b: 2"], &["c"]), 1);
}
