//! Errors that pass between `AnyError` and std's kinds of error.

use goiface::errors::{self, AnyError, find, find_std, from_boxed, from_std, is};
use goiface::fmt::errorf;
use std::io::{self, ErrorKind};
use std::num::ParseIntError;

type Boxed = Box<dyn std::error::Error + Send + Sync>;

#[derive(thiserror::Error, Debug, Clone, PartialEq)]
enum Refusal {
    #[error("busy")]
    Busy,
    #[error("bad number")]
    Number(#[from] ParseIntError),
}

fn parse_error(text: &str) -> ParseIntError {
    text.parse::<u8>().unwrap_err()
}

#[test]
fn a_boxed_or_anyhow_error_keeps_its_chain() {
    let refusal = || Refusal::from(parse_error("x"));
    let all = [
        (from_boxed(Boxed::from(refusal())), "bad number"),
        (from_boxed(anyhow::Error::new(refusal())), "bad number"),
        (from_boxed(anyhow::Error::new(refusal()).context("port")), "port"),
    ];
    for (error, text) in all {
        assert_eq!(error.to_string(), text);
        assert_eq!(
            (find_std(&error), find::<ParseIntError>(&error)),
            (Some(&refusal()), Some(&parse_error("x")))
        );
    }
    let sentinel = errors::new("lost");
    assert!(is(&from_boxed(anyhow::Error::new(sentinel.clone()).context("load")), &sentinel));
}

#[test]
fn an_error_passes_through_io_with_its_kind() {
    fn through_io(error: AnyError) -> io::Result<()> {
        Err(error)?
    }
    let quota = errors::new("over quota");
    let error = through_io(errorf!("read: %w", &quota)).unwrap_err();
    assert_eq!((error.kind(), error.to_string()), (ErrorKind::Other, "read: over quota".into()));
    assert!(is(&error.into(), &quota));

    let error =
        through_io(errorf!("%w, %w", Refusal::Busy, io::Error::from(ErrorKind::TimedOut))).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::TimedOut);
    assert_eq!(find::<Refusal>(&error.into()), Some(&Refusal::Busy));
}

#[test]
fn a_bare_kind_matches_each_error_of_that_kind() {
    let missing = errorf!("load: %w", std::fs::File::open("no such file").unwrap_err());
    let worded = || AnyError::from(io::Error::new(ErrorKind::NotFound, "no key"));
    assert!(is(&missing, &ErrorKind::NotFound.into()) && is(&worded(), &ErrorKind::NotFound.into()));
    assert!(
        !is(&missing, &ErrorKind::TimedOut.into()) && !is(&missing, &worded()) && !is(&worded(), &worded())
    );
    let code = |code| AnyError::from(io::Error::from_raw_os_error(code));
    assert!(is(&code(2), &code(2)) && !is(&code(2), &code(3)));
}

#[test]
fn a_std_error_matches_by_value_where_its_equality_is_known() {
    let wrapped = errorf!("port: %w", Refusal::from(parse_error("x")));
    assert!(is(&wrapped, &from_std(parse_error("y"))) && !is(&wrapped, &from_std(parse_error(""))));
    assert!(
        is(&wrapped, &from_std(Refusal::from(parse_error("x")))) && !is(&wrapped, &from_std(Refusal::Busy))
    );
    assert!(is(&errorf!("%w", &Refusal::Busy), &from_std(Refusal::Busy)));
    assert!(!is(&from_std(Refusal::Busy), &from_std(Refusal::Busy)));
}

#[test]
fn anyhow_repeats_a_cause_only_in_its_alternate_form() {
    let error = || errorf!("save: %w", errors::new("full"));
    assert_eq!(format!("{0} | {0:#}", anyhow::Error::new(error())), "save: full | save: full: full");
    assert_eq!(format!("{:#}", anyhow::Error::msg(error())), "save: full");
}

#[test]
fn the_question_mark_takes_a_failed_assertion_or_reflection() {
    let asserted = || -> Result<u8, AnyError> { Ok(goiface::any!("a").assert_into::<u8>()?) };
    let error = asserted().unwrap_err();
    assert_eq!(error.to_string(), "interface conversion: Any is &str, not u8");
    assert!(errors::find::<goiface::AssertError>(&error).is_some());
    let set =
        || -> Result<(), AnyError> { Ok(goiface::reflect::value_of_mut(&mut 1).set(goiface::any!("a"))?) };
    assert!(errors::find::<goiface::reflect::ReflectError>(&set().unwrap_err()).is_some());
}
