use goiface::errors::{self, AnyError, MultiUnwrapper, find, is};
use goiface::fmt::{errorf, sprint};
use goiface::prelude::*;
use std::sync::{Arc, LazyLock};

static LOCKED: LazyLock<AnyError> = LazyLock::new(|| errors::new("locked"));
static FULL: LazyLock<AnyError> = LazyLock::new(|| errors::new("full"));
static CLIENT: LazyLock<AnyError> = LazyLock::new(|| errors::new("client fault"));

#[interface]
trait Retrier {
    fn retry_after(&self) -> i32;
}

#[derive(Implements, Clone, Copy, PartialEq)]
struct StatusError(i32);
#[derive(Implements)]
struct BusyError(i32);
#[derive(Implements)]
struct ListError(Vec<&'static str>);
#[derive(Implements)]
struct StepError {
    step: &'static str,
    cause: AnyError,
}

#[methods]
impl StatusError {
    fn error(&self) -> String {
        sprint!("status ", self.0)
    }
    fn is(&self, target: &AnyError) -> bool {
        *target == *CLIENT && self.0 / 100 == 4
    }
}
#[methods]
impl BusyError {
    fn error(&self) -> String {
        "busy".into()
    }
    fn retry_after(&self) -> i32 {
        self.0
    }
}
#[methods]
impl ListError {
    fn error(&self) -> String {
        sprint!("bad items ", self.0)
    }
}
#[methods]
impl StepError {
    fn error(&self) -> String {
        format!("{} failed ({})", self.step, self.cause)
    }
    fn unwrap(&self) -> Option<&AnyError> {
        Some(&self.cause)
    }
}

fn depth(error: &AnyError) -> usize {
    std::iter::successors(Some(error), |error| errors::unwrap(error)).count()
}

pub fn main() {
    let (status, nil) = (|code| AnyError::new(StatusError(code)), AnyError::nil());
    say!("new:", LOCKED);
    say!("sentinel equals itself:", *LOCKED == LOCKED.clone(), is(&LOCKED, &LOCKED));
    say!("same text, other error:", *LOCKED == errors::new("locked"), is(&LOCKED, &errors::new("locked")));

    let once = errorf!("open vault %d: %w", 7, LOCKED);
    // An error that wraps lends its cause, which a `SyncPtr` cannot. Nothing mutates this one.
    let thrice = errorf!("audit: %w", Arc::new(StepError { step: "entry", cause: once.clone() }));
    say!("one wrap:", once);
    say!("unwrap gives the sentinel:", errors::unwrap(&once) == Some(&LOCKED), once == *LOCKED);
    say!("unwrap of a leaf:", errors::unwrap(&LOCKED));
    say!("three wraps:", thrice);
    say!("chain depth:", depth(&thrice));
    say!("is through the chain:", is(&thrice, &LOCKED), is(&thrice, &once), is(&thrice, &FULL));
    say!("is does not look upward:", is(&LOCKED, &once));
    let flattened = errorf!("open vault: %v", LOCKED);
    say!("verb v does not wrap:", is(&flattened, &LOCKED), depth(&flattened));
    say!("wrapping nil:", errorf!("late %w", &nil));
    say!("is with nil:", is(&nil, &nil), is(&nil, &FULL), is(&once, &nil));

    let pair = errorf!("%w and %w", FULL, once);
    say!("two wraps:", pair);
    say!("two wraps, is:", is(&pair, &FULL), is(&pair, &LOCKED));
    say!("two wraps, unwrap:", errors::unwrap(&pair));
    type_switch!(v = &pair { has! { fn unwrap(&self) -> &[AnyError]; } => say!("two wraps, list:", v.unwrap()) });

    let gone = errorf!("fetch: %w", StatusError(410));
    say!("custom is:", is(&gone, &CLIENT), is(&status(503), &CLIENT));
    say!("custom is of the target is not asked:", is(&CLIENT, &status(410)));
    say!("equality is tried too:", is(&gone, &status(410)), is(&gone, &status(404)));
    let list = AnyError::new(ListError(vec!["a"]));
    say!("uncomparable target does not panic:", is(&list, &list));

    let step = find::<Arc<StepError>>(&thrice);
    say!("as pointer type:", step.is_some(), step.unwrap().step);
    for (label, error) in [("as miss leaves the target:", &thrice), ("as value type:", &gone)] {
        let found = find::<StatusError>(error);
        say!(label, found.is_some(), found.unwrap_or(&StatusError(-1)).0);
    }
    let retrier = find::<dyn Retrier>(&gone);
    say!("as interface, miss:", retrier.is_some(), retrier.unwrap_or_default().is_nil());
    let saving = AnyError::new(StepError { step: "save", cause: BusyError(30).into() });
    let retrier = find::<dyn Retrier>(&saving);
    say!("as interface, hit:", retrier.is_some(), retrier.unwrap().retry_after());

    let joined = errors::join([FULL.clone(), AnyError::nil(), gone, status(500)]);
    sayf!("join text: %q\n", joined);
    say!("join, is:", is(&joined, &FULL), is(&joined, &CLIENT), is(&joined, &LOCKED));
    let first = find::<StatusError>(&joined);
    say!("as goes deep before wide:", first.is_some(), first.unwrap().0);
    say!("join, unwrap:", errors::unwrap(&joined));
    say!("join drops nils:", joined.assert::<dyn MultiUnwrapper>().unwrap().unwrap().len());
    say!("join of only nils:", errors::join([AnyError::nil(), AnyError::nil()]).is_nil());
    let single = errors::join([FULL.clone()]);
    say!("join of one still wraps:", single, single == *FULL, is(&single, &FULL));
}
