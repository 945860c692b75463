use goiface::errors::{self, AnyError};
use goiface::prelude::*;

#[derive(serde::Serialize, Implements, serde::Deserialize, PartialEq, Debug)]
#[serde(rename_all = "UPPERCASE")]
struct Record {
    #[serde(flatten)]
    #[embed]
    base: Base,
    #[tag(db = "n")]
    count: u8,
}

#[derive(Implements, serde::Serialize, serde::Deserialize, PartialEq, Debug)]
struct Base {
    id: u8,
}

#[methods]
impl Base {
    #[tracing::instrument(skip(self), ret)]
    fn now(&self, offset: u8) -> u8 {
        self.id + offset
    }
}

#[interface]
#[mockall::automock]
trait Clock {
    fn now(&self, offset: u8) -> u8;
}

#[interface]
#[mockall::automock]
trait Timer {
    fn now(&self, offset: u8) -> u8;

    #[tracing::instrument(skip(self))]
    fn later(&self) -> u8 {
        self.now(1)
    }
}

#[derive(thiserror::Error, Implements, Debug)]
enum Failure {
    #[error("bad number")]
    Parse(#[from] std::num::ParseIntError),
    #[error("wrapped")]
    Wrapped(#[source] AnyError),
}

#[methods]
impl Failure {
    fn error(&self) -> String {
        self.to_string()
    }
}

#[test]
fn serde_and_tracing() {
    let record: Record = serde_json::from_str(r#"{"id":1,"COUNT":2}"#).unwrap();
    assert_eq!(any!(record).assert::<dyn Timer>().unwrap().later(), 2);
}

#[test]
fn thiserror() {
    assert_eq!(AnyError::new(Failure::from("x".parse::<u8>().unwrap_err())).error(), "bad number");
    let cause = errors::new("cause");
    assert!(errors::is(&errors::from_std(Failure::Wrapped(cause.clone())), &cause));
}

#[test]
fn mockall() {
    let (mut clock, mut timer) = (MockClock::new(), MockTimer::new());
    clock.expect_now().return_const(4);
    timer.expect_now().returning(|offset| offset);
    let mut clock = Iface::<dyn Clock>::opaque(clock);
    assert_eq!((clock.now(0), Iface::<dyn Timer>::opaque(timer).now(5)), (4, 5));
    clock.assert_mut::<MockClock>().unwrap().checkpoint();
}

#[test]
fn a_generic_type_with_parts_may_stand_beside_a_module_called_diagnostic() {
    mod diagnostic {
        pub struct Level(pub u8);
    }
    #[derive(Implements)]
    #[implements(parts(text))]
    struct Report<T>(T);
    #[methods]
    impl<T> Report<T> {}
    #[methods(part = text)]
    impl Report<diagnostic::Level> {
        fn string(&self) -> String {
            self.0.0.to_string()
        }
    }

    assert_eq!(Iface::<dyn goiface::fmt::Stringer>::from(Report(diagnostic::Level(3))).string(), "3");
}

#[test]
fn a_method_of_every_type_takes_no_call_from_errorf() {
    trait Nose: Sized {
        fn sniff(self) -> u8 {
            1
        }
    }
    impl<T> Nose for T {}

    assert_eq!(goiface::fmt::errorf!("smell %d", ().sniff()).to_string(), "smell 1");
}

#[test]
fn a_bound_may_give_a_slice_a_size() {
    #[derive(Implements)]
    struct Tape<T>(T);
    #[methods]
    impl<T> Tape<T>
    where
        [T]: Sized,
    {
        fn write(&self, _items: [T]) {}
    }

    assert!(any!(Tape(1)).assert::<Tape<i32>>().is_ok());
}
