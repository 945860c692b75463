//! A search follows the sources of std errors, in and out of `AnyError`.

use goiface::errors::{self, AnyError, find, find_std, from_std, is, unwrap};
use goiface::fmt::errorf;
use std::error::Error;
use std::io;
use std::num::ParseIntError;
use std::sync::Arc;

#[derive(Debug, thiserror::Error)]
#[error("bad port")]
struct BadPort(#[from] ParseIntError);

#[derive(Debug, thiserror::Error)]
enum Load {
    #[error("config")]
    Port(#[from] BadPort),
    #[error("disk")]
    Io(#[from] io::Error),
    #[error("go")]
    Go(#[from] AnyError),
    #[error("boxed")]
    Boxed(#[source] Box<AnyError>),
    #[error("shared")]
    Shared(#[source] Arc<io::Error>),
    #[error("again")]
    Again(#[source] Box<Load>),
}

fn bad_port() -> BadPort {
    "".parse::<u16>().unwrap_err().into()
}

fn texts(error: &AnyError) -> Vec<String> {
    std::iter::successors(Some(error), |error| unwrap(error)).map(ToString::to_string).collect()
}

#[test]
fn unwrap_steps_through_each_source_as_std_does() {
    let error = errorf!("load: %w", Load::from(bad_port()));
    assert_eq!(texts(&error), ["load: config", "config", "bad port", &bad_port().0.to_string()]);
    let by_std = std::iter::successors(Some(&error as &dyn Error), |error| (*error).source());
    assert_eq!(by_std.map(ToString::to_string).collect::<Vec<_>>(), texts(&error));
}

#[test]
fn a_source_is_found_by_its_type() {
    let error = errorf!("load: %w", Load::Again(Box::new(bad_port().into())));
    assert_eq!(find::<ParseIntError>(&error), Some(&bad_port().0));
    assert!(matches!(find::<Load>(&error), Some(Load::Again(_))));
    assert!(find_std::<BadPort>(&error).is_some() && find_std::<io::Error>(&error).is_none());

    let inner = unwrap(unwrap(&error).unwrap()).unwrap().clone();
    drop(error);
    assert!(
        matches!(find_std::<Load>(&inner), Some(Load::Port(_))),
        "a link keeps its chain, and looks only down"
    );
}

#[test]
fn the_inner_error_of_an_io_error_is_a_source() {
    let error = from_std(Load::from(io::Error::new(io::ErrorKind::InvalidData, bad_port())));
    assert_eq!(find::<io::Error>(&error).unwrap().kind(), io::ErrorKind::InvalidData);
    assert!(find_std::<BadPort>(&error).is_some() && find::<ParseIntError>(&error).is_some());

    let shared = from_std(Load::Shared(Arc::new(io::Error::other(bad_port()))));
    assert!(find::<io::Error>(&shared).is_some() && find_std::<BadPort>(&shared).is_some());

    let short = goiface::io::read_full(&mut goiface::io::Buffer::from("a"), &mut [0; 2]).unwrap_err();
    assert_eq!(find::<io::Error>(&errorf!("%w", short)).unwrap().kind(), io::ErrorKind::UnexpectedEof);
}

#[test]
fn a_search_leaves_and_enters_any_error_again_and_again() {
    let lost = errors::new("lost");
    let inner = errorf!("inner: %w and %w", &lost, bad_port());
    let through_io = errorf!("io: %w", io::Error::other(Load::Boxed(Box::new(inner))));
    let through_anyhow = anyhow::Error::from(Load::from(through_io)).context("first").context("second");
    let error = errorf!("outer: %w", through_anyhow);
    assert!(is(&error, &lost) && !is(&error, &errors::new("lost")));
    assert!(find::<BadPort>(&error).is_some() && find::<ParseIntError>(&error).is_some());
    assert!(matches!(find_std::<Load>(&error), Some(Load::Go(_))));
    assert_eq!(texts(&error)[..4], ["outer: second", "second", "first", "go"]);
    assert!(is(&error, unwrap(unwrap(&error).unwrap()).unwrap()));
}

#[test]
fn a_long_chain_of_sources_is_searched_to_its_end() {
    let deep = |last: Load| (0..1000).fold(last, |inner, _| Load::Again(Box::new(inner)));
    let lost = errors::new("lost");
    assert!(is(&from_std(deep(lost.clone().into())), &lost));
    assert!(find::<ParseIntError>(&from_std(deep(bad_port().into()))).is_some());
}

#[test]
fn an_error_that_is_its_own_source_can_be_brought_in() {
    #[derive(Debug)]
    struct Loop;
    impl std::fmt::Display for Loop {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("loop")
        }
    }
    impl Error for Loop {
        fn source(&self) -> Option<&(dyn Error + 'static)> {
            Some(self)
        }
    }
    assert!(find::<Loop>(&from_std(Loop)).is_some());
}

#[test]
fn an_error_of_both_kinds_is_found_in_a_pointer() {
    #[derive(Debug, thiserror::Error, goiface::Implements)]
    #[error("both")]
    struct Both;
    #[goiface::methods]
    impl Both {
        fn error(&self) -> String {
            self.to_string()
        }
    }
    for error in
        [errorf!("%w", Both), errorf!("%w", Box::new(Both)), errorf!("%w", Arc::new(Both)), from_std(Both)]
    {
        assert!(find_std::<Both>(&error).is_some());
    }
}
