//! A panic of generated code names a line of the user's. The hook is global, so this is a test of its own.

use goiface::prelude::*;
use std::panic::{self, AssertUnwindSafe, Location};
use std::sync::Mutex;

#[interface]
trait Account {
    #[requires(cents > 0)]
    #[ensures(|balance| *balance < 100)]
    fn deposit(&self, cents: u32) -> u32;
    fn optional(&self) {}
    async fn later(&self);
    #[track_caller]
    fn place(&self) -> u32;
}

#[derive(Implements)]
struct Jar;
#[methods(async)]
impl Jar {
    fn deposit(&self, cents: u32) -> u32 {
        cents
    }
    async fn later(&self) {}
    #[track_caller]
    fn place(&self) -> u32 {
        Location::caller().line()
    }
}

#[interface(types(Jar))]
trait Closed {
    fn deposit(&self, cents: u32) -> u32;
}

#[interface]
trait Deposits {
    fn deposit(&self, cents: u32) -> u32;
}

fn source_at(line: u32) -> &'static str {
    include_str!("panic_locations.rs").lines().nth(line as usize - 1).unwrap().trim()
}

/// The text of the line that the panic names, if that is in this file.
fn blamed<T>(action: impl FnOnce() -> T) -> Result<&'static str, String> {
    static PLACE: Mutex<(String, u32)> = Mutex::new((String::new(), 0));
    panic::set_hook(Box::new(|it| {
        *PLACE.lock().unwrap() = it.location().map(|at| (at.file().into(), at.line())).unwrap();
    }));
    let outcome = panic::catch_unwind(AssertUnwindSafe(action));
    drop(panic::take_hook());
    assert!(outcome.is_err());
    let (file, line) = PLACE.lock().unwrap().clone();
    if file == file!() { Ok(source_at(line)) } else { Err(format!("{file}:{line}")) }
}

#[test]
fn each_panic_names_the_users_code() {
    let (nil, jar) = (Iface::<dyn Account>::nil(), Iface::<dyn Account>::from(Jar));
    assert_eq!(blamed(|| nil.deposit(1)), Ok("#[interface]"));
    assert_eq!(blamed(|| nil.optional()), Ok("#[interface]"));
    assert_eq!(blamed(|| drop(nil.later())), Ok("#[interface]"));
    assert_eq!(blamed(|| Iface::<dyn Closed>::nil().deposit(1)), Ok("#[interface(types(Jar))]"));
    let unmatched = blamed(|| type_switch!(Iface::<dyn Closed>::nil() { Jar => {} }));
    assert!(unmatched.as_ref().is_ok_and(|line| line.starts_with("let unmatched")), "{unmatched:?}");
    let typed_nil = Iface::<dyn Deposits>::from(Ptr::<Jar>::nil());
    assert_eq!(blamed(|| typed_nil.deposit(1)), Ok("#[methods(async)]"));
    assert_eq!(blamed(|| Ptr::<Jar>::nil().borrow().place()).map(|line| line.contains("borrow()")), Ok(true));
    if cfg!(debug_assertions) {
        assert_eq!(blamed(|| jar.deposit(0)), Ok("#[requires(cents > 0)]"));
        assert_eq!(blamed(|| jar.deposit(100)), Ok("#[ensures(|balance| *balance < 100)]"));
    }
    assert_eq!(source_at(jar.place()), "fn place(&self) -> u32 {");
}
