//! `%w` takes whatever is an error at run time.

use goiface::errors::{self, AnyError, Error, find, find_std, is, unwrap};
use goiface::fmt::errorf;
use goiface::prelude::*;
use std::io;
use std::num::ParseIntError;
use std::rc::Rc;
use std::sync::{Arc, LazyLock, OnceLock};

type Boxed = Box<dyn std::error::Error + Send + Sync>;

#[interface]
trait Temporary: Error {
    fn temporary(&self) -> bool;
}

macro_rules! busy {
    ($($name:ident $(: $derive:ident)?),*) => { $(
        #[derive(Implements, PartialEq $(, $derive)?)]
        struct $name;
        #[methods]
        impl $name {
            fn error(&self) -> String {
                "busy".into()
            }

            fn temporary(&self) -> bool {
                true
            }
        }
    )* };
}
busy!(Busy: Clone, Unclonable);

type Wider = Iface<dyn Temporary + Send + Sync>;

fn bad_number() -> ParseIntError {
    "x".parse::<u8>().unwrap_err()
}

#[track_caller]
fn assert_wraps<T: 'static>(error: &AnyError, text: &str) {
    assert_eq!((error.to_string(), unwrap(error).unwrap().to_string()), (format!("got {text}"), text.into()));
    assert!(find::<T>(error).is_some());
}

#[test]
fn an_interface_value_that_holds_an_error_is_moved() {
    assert_wraps::<Unclonable>(&errorf!("got %w", Wider::from(Unclonable)), "busy");
    assert_wraps::<Unclonable>(&errorf!("got %w", SyncAny::new(Unclonable)), "busy");
    assert_wraps::<Arc<Busy>>(&errorf!("got %[2]w%.0[1]s", "", SyncAny::new(Arc::new(Busy))), "busy");
    assert!(find::<dyn Temporary>(&errorf!("%w", Wider::from(Busy))).unwrap().temporary());
}

#[test]
fn a_hand_written_error_is_wrapped_through_its_wider_interface() {
    struct Foreign;
    impl Error for Foreign {
        fn error(&self) -> String {
            "foreign".into()
        }
    }
    impl Temporary for Foreign {
        fn temporary(&self) -> bool {
            false
        }
    }
    assert_wraps::<Foreign>(&errorf!("got %w", Wider::opaque(Foreign)), "foreign");
}

#[test]
fn a_borrowed_error_is_cloned() {
    static LAZY: LazyLock<SyncAny> = LazyLock::new(|| SyncAny::new(Busy));
    let (wider, error, once) =
        (Wider::from(Busy), AnyError::from(Busy), OnceLock::from(AnyError::from(Busy)));
    let (format, borrowed) = (String::from("got %w"), Ref::from(&wider));
    let all = [
        errorf!("got %w", &wider),
        errorf!("got %w", borrowed),
        errorf!("got %w", &&error),
        errorf!("got %w", LAZY),
        errorf!("got %w", once),
        errorf!("got %w", Some(error.clone())),
        errorf!(format, wider),
    ];
    all.iter().for_each(|error| assert_wraps::<Busy>(error, "busy"));

    let (shared, number) = (Arc::new(Unclonable), bad_number());
    assert!(errorf!("%w", &shared).assert::<dyn errors::Unwrapper>().unwrap().unwrap().unwrap() == &shared);
    assert_wraps::<Box<Busy>>(&errorf!("got %w", &Box::new(Busy)), "busy");
    assert_wraps::<ParseIntError>(&errorf!("got %w", &&number), &number.to_string());
}

#[test]
fn the_errors_of_this_crate_are_known_in_an_any() {
    let lost = errors::new("lost");
    for error in [lost.clone(), errorf!("%w", &lost), errors::join([lost.clone()])] {
        assert!(is(&errorf!("%w", any!(error)), &lost));
    }
    assert!(find::<ParseIntError>(&errorf!("%w", any!(errors::from_std(bad_number())))).is_some());
}

#[test]
fn an_erased_std_error_is_moved_with_its_sources() {
    let text = bad_number().to_string();
    assert_wraps::<ParseIntError>(&errorf!("got %w", Boxed::from(bad_number())), &text);
    assert_wraps::<ParseIntError>(
        &errorf!("got %w", Arc::<dyn std::error::Error + Send + Sync>::from(Boxed::from(bad_number()))),
        &text,
    );
    assert_wraps::<ParseIntError>(
        &errorf!("got %w", anyhow::Error::from(bad_number()).context("port")),
        "port",
    );

    let lost = errors::new("lost");
    assert!(is(&errorf!("%w", Boxed::from(lost.clone())), &lost));
    assert!(is(&errorf!("%w", anyhow::Error::from(lost.clone())), &lost));
}

#[test]
fn an_error_that_cannot_be_kept_leaves_its_text() {
    let (mut failure, boxed) = (io::Error::other("busy"), Boxed::from("busy"));
    let (local, any_how) = (Box::<dyn std::error::Error>::from("busy"), anyhow::anyhow!("busy"));
    let (erased, format): (&dyn std::error::Error, _) = (&*boxed, String::from("got %w"));
    let all = [
        errorf!("got %w", &failure),
        errorf!("got %w", &&failure),
        errorf!("got %w", &mut failure),
        errorf!("got %w", &boxed),
        errorf!("got %w", erased),
        errorf!("got %w", local),
        errorf!("got %w", &any_how),
        errorf!(format, any_how),
        errorf!("got %w", &Unclonable),
        errorf!("got %w", &Wider::from(Unclonable)),
        errorf!("got %w", Rc::new(Busy)),
        errorf!("got %w", any!(Busy)),
    ];
    for error in &all {
        assert_eq!(
            (error.to_string(), unwrap(error).unwrap().to_string()),
            ("got busy".into(), "busy".into())
        );
        assert!(find_std::<io::Error>(error).is_none() && find::<dyn Temporary>(error).is_none());
    }
}

#[test]
fn other_verbs_go_on_borrowing() {
    let (wider, boxed, any_how) = (Wider::from(Busy), Boxed::from("boxed"), anyhow::anyhow!("how"));
    let error = errorf!("%v %s %v %w", wider, boxed, any_how, Busy);
    assert_eq!(error.to_string(), format!("{wider} {boxed} {any_how} busy"));
}

#[test]
fn an_interface_value_without_an_error_is_reported() {
    let error = errorf!("%w %w %w", SyncAny::new(7), Wider::nil(), &any!("text"));
    assert_eq!(error.to_string(), "%!w(i32=7) %!w(<nil>) %!w(&str=text)");
    assert!(unwrap(&error).is_none() && error.assert::<dyn errors::MultiUnwrapper>().is_err());
}
