use goiface::errors::{self, AnyError, find, is};
use goiface::fmt::errorf;
use goiface::prelude::*;
use std::error::Error as _;
use std::num::ParseIntError;

#[derive(Implements)]
struct Unclonable(u8);
#[methods]
impl Unclonable {
    fn error(&self) -> String {
        "unclonable".into()
    }
}

#[derive(Implements, Clone, PartialEq, Debug)]
struct Code(u8);
#[methods]
impl Code {
    fn error(&self) -> String {
        format!("code {}", self.0)
    }
}

#[test]
fn a_chain_of_a_hundred_thousand_is_searched_and_dropped() {
    let root = errorf!("%w", Code(7));
    let wrap =
        |inner: AnyError, depth| if depth % 100 == 0 { errors::join([inner]) } else { errorf!("%w", inner) };
    let chain = (0..100_000).fold(root.clone(), wrap);
    assert!(is(&chain, &root) && !is(&chain, &errors::new("other")));
    assert_eq!((find::<Code>(&chain).unwrap().0, find::<Unclonable>(&chain).is_none()), (7, true));
    assert_eq!(format!("{chain} {chain:?}"), "code 7 WrapError(\"code 7\")");
    drop(chain);
    assert_eq!(errors::unwrap(&root).unwrap(), &Code(7));
}

#[test]
fn errorf_moves_an_error_and_borrows_all_else() {
    let (name, code, stored) = (String::from("x"), Code(1), AnyError::new(Unclonable(2)));
    let error = errorf!(
        "%s %v: %w, %w, %w, %v",
        name,
        name.len(),
        &code,
        stored,
        Box::new(Unclonable(3)),
        &AnyError::new(Unclonable(4))
    );
    assert_eq!(error.to_string(), format!("{name} 1: code 1, unclonable, unclonable, unclonable"));
    assert!(
        is(&error, &code.into())
            && find::<Unclonable>(&error).unwrap().0 == 2
            && find::<Box<Unclonable>>(&error).is_some()
    );
}

#[test]
fn only_an_error_is_wrapped_and_only_once() {
    let wrong = errorf!("%w", "text");
    assert_eq!((wrong.to_string().as_str(), errors::unwrap(&wrong)), ("%!w(&str=text)", None));
    let twice = errorf!(String::from("%w %[1]w"), Code(1));
    assert_eq!(
        (twice.to_string().as_str(), errors::unwrap(&twice).unwrap()),
        ("code 1 code 1", &Code(1).into())
    );
}

#[test]
#[should_panic(expected = "errorf!: cloning unclonable type Unclonable; derive Clone for it")]
fn wrapping_a_borrowed_error_needs_clone() {
    errorf!("%w", &AnyError::new(Unclonable(1)));
}

#[test]
fn the_question_mark_carries_the_chain_into_anyhow() {
    fn parse() -> Result<u8, AnyError> {
        "x".parse().map_err(|error| errorf!("config: %w", errors::from_std(error)))
    }
    let error = (|| anyhow::Ok(parse()?))().unwrap_err();
    let chain: Vec<_> = error.chain().map(ToString::to_string).collect();
    assert_eq!(chain, ["config: invalid digit found in string", "invalid digit found in string"]);
    assert!(find::<ParseIntError>(error.downcast_ref().unwrap()).is_some());
}

#[test]
fn a_search_goes_through_std_errors_and_back() {
    let sentinel = errors::new("inside");
    let error = errors::from_std(std::io::Error::other(errorf!("step: %w", &sentinel)));
    assert!(is(&error, &sentinel) && is(&error.clone(), &error));
    assert_eq!(find::<std::io::Error>(&error).unwrap().kind(), std::io::ErrorKind::Other);
    assert_eq!(error.source().unwrap().to_string(), "inside");
    assert_eq!(errors::from_std(sentinel.clone()), sentinel);
}

#[test]
fn errorf_wraps_a_std_error_and_prefers_the_own_kind() {
    #[derive(Implements, thiserror::Error, Debug)]
    #[error("std")]
    struct Both;
    #[methods]
    impl Both {
        fn error(&self) -> String {
            "own".into()
        }
    }
    let borrowed = std::fmt::Error;
    let error = errorf!("%w, %w, %w, %T", "x".parse::<u8>().unwrap_err(), Both, Box::new(Both), &borrowed);
    assert_eq!(error.to_string(), "invalid digit found in string, own, own, Error");
    assert!(find::<ParseIntError>(&error).is_some() && find::<Box<Both>>(&error).is_some());
    assert!(error.assert::<dyn errors::MultiUnwrapper>().unwrap().unwrap()[1].assert::<Both>().is_ok());
}

#[test]
fn the_question_mark_brings_io_errors_in() {
    fn header() -> Result<(), AnyError> {
        goiface::io::write_string(&mut goiface::io::discard(), "")?;
        Ok(goiface::io::read_full(&mut goiface::io::Buffer::new(), &mut [0])?)
    }
    assert_eq!(
        find::<std::io::Error>(&header().unwrap_err()).unwrap().kind(),
        std::io::ErrorKind::UnexpectedEof
    );
}
