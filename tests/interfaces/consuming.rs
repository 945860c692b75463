use crate::panic_of;
use goiface::prelude::*;
use goiface::{Empty, reflect};
use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

#[interface]
trait Commit {
    fn pending(&self) -> usize;
    fn commit(self, note: &str) -> String;
}
#[interface]
trait BoxedCommit {
    fn commit(self: Box<Self>, note: &str) -> String;
}
#[interface]
trait Pending {
    fn pending(&self) -> usize;
}
#[interface]
trait BorrowedCommit {
    fn commit(&mut self, note: &str) -> String;
}

#[derive(Implements)]
struct Batch(Vec<&'static str>);
#[methods(reflect)]
impl Batch {
    fn pending(&self) -> usize {
        self.0.len()
    }
    #[methods(expose)]
    fn commit(mut self, note: &str) -> String {
        self.0.reverse();
        format!("{} {note}", self.0.concat())
    }
}

#[derive(Implements)]
struct Single(Box<u8>);
#[methods]
impl Single {
    fn pending(&self) -> usize {
        1
    }
    #[methods(expose)]
    #[allow(clippy::boxed_local)]
    fn commit(self: Box<Self>, note: &str) -> String {
        format!("{} {note}", self.0)
    }
}

fn batch() -> Batch {
    Batch(vec!["a", "b"])
}

fn single() -> Single {
    Single(Box::new(7))
}

fn miss<J: ?Sized + goiface::Assertable<dyn Empty>>(value: &Any) -> String {
    value.assert::<J>().err().expect("a miss").to_string()
}

#[test]
fn either_receiver_meets_either_by_conversion_and_by_assertion() {
    fn by_bound(value: impl Commit) -> String {
        value.commit("!")
    }
    macro_rules! each_route {
        ($value:expr, $text:literal) => {
            assert_eq!(by_bound($value), $text);
            assert_eq!(BoxedCommit::commit(Box::new($value), "!"), $text);
            assert_eq!((Box::new($value) as Box<dyn BoxedCommit>).commit("!"), $text);
            assert_eq!(Iface::<dyn Commit>::from($value).commit("!"), $text);
            assert_eq!(by_bound(Iface::<dyn Commit>::from($value)), $text);
            assert_eq!(Iface::<dyn Commit>::new(Box::new($value)).commit("!"), $text);
            assert_eq!(Iface::<dyn BoxedCommit>::from($value).commit("!"), $text);
            assert_eq!(Box::new(Iface::<dyn BoxedCommit>::new(Box::new($value))).commit("!"), $text);
            assert_eq!(any!($value).assert_into::<dyn Commit>().unwrap().commit("!"), $text);
            assert_eq!(any!(Box::new($value)).assert_into::<dyn BoxedCommit>().unwrap().commit("!"), $text);
            assert_eq!(Iface::<dyn Commit>::from($value).upcast::<dyn BoxedCommit>().commit("!"), $text);
        };
    }
    each_route!(batch(), "ba !");
    each_route!(single(), "7 !");
}

#[test]
fn a_borrow_has_the_other_methods() {
    let mut value = any!(batch());
    assert_eq!(value.assert::<dyn Commit>().unwrap().pending(), 2);
    assert_eq!(value.assert_mut::<dyn Commit>().unwrap().upcast::<dyn Pending>().pending(), 2);
    assert!(implements!(Iface<dyn Commit>: Commit));
    assert!(!implements!(Mut<'static, dyn Commit>: Commit) && !implements!(Ref<'static, dyn Commit>: Commit));
}

#[test]
fn no_pointer_but_a_box_consumes() {
    let leaked = || Box::leak(Box::new(batch()));
    let pointers = [
        any!(Rc::new(batch())),
        any!(Arc::new(batch())),
        any!(&*leaked()),
        any!(leaked()),
        any!(Ptr::new(batch())),
        any!(SyncPtr::new(batch())),
    ];
    for pointer in &pointers {
        assert!(
            miss::<dyn Commit>(pointer).ends_with("(it takes self, which only the value and a Box can give)")
        );
        assert_eq!(pointer.assert::<dyn Pending>().unwrap().pending(), 2);
    }
    assert!(miss::<dyn Commit>(&any!(Box::new(Box::new(batch())))).ends_with("missing method commit"));
    assert!(!implements!(Ptr<Batch>: Commit) && !implements!(SyncPtr<Batch>: BoxedCommit));
}

#[derive(Implements)]
struct Wrapper(#[embed] Batch);
#[derive(Implements)]
struct Holder(#[embed] Iface<dyn Commit>);

#[test]
fn it_is_not_promoted() {
    assert!(!implements!(Wrapper: Commit) && !implements!(Holder: Commit) && implements!(Holder: Pending));
    for outer in [any!(Wrapper(batch())), any!(Holder(batch().into())), any!(Box::new(Wrapper(batch())))] {
        assert!(miss::<dyn Commit>(&outer).ends_with("(it takes self, and so is not promoted)"));
        assert_eq!(outer.assert::<dyn Pending>().unwrap().pending(), 2);
    }
}

#[derive(Implements)]
struct Borrower;
#[methods]
impl Borrower {
    fn commit(&mut self, note: &str) -> String {
        note.into()
    }
}

#[derive(Implements)]
struct Unmarked;
#[methods]
impl Unmarked {
    fn commit(self, note: &str) -> String {
        note.into()
    }
}

#[test]
fn a_consuming_and_a_borrowing_method_do_not_meet_each_other() {
    assert!(!implements!(Borrower: BoxedCommit) && !implements!(Batch: BorrowedCommit));
    assert!(!implements!(Single: BorrowedCommit));
    assert!(miss::<dyn BoxedCommit>(&any!(Borrower)).ends_with("(it does not take self)"));
    for value in [any!(batch()), any!(single())] {
        assert!(miss::<dyn BorrowedCommit>(&value).contains("(it takes self, "));
    }
}

#[test]
fn without_the_mark_it_stays_ordinary() {
    assert!(!implements!(Unmarked: BoxedCommit));
    assert!(miss::<dyn BoxedCommit>(&any!(Unmarked)).ends_with("(it is not in the method set)"));
    assert_eq!(Unmarked.commit("own"), "own");
}

#[test]
fn a_call_on_nil_panics() {
    assert_eq!(panic_of(|| Iface::<dyn Commit>::nil().commit("")), "method commit called on a nil Commit");
    assert_eq!(panic_of(|| Iface::<dyn Finish>::nil().commit("")), "method commit called on a nil Finish");
}

#[interface]
trait Finish: Pending {
    #[requires(self.pending() > 0)]
    #[ensures(|text| text.ends_with(note))]
    fn commit(self, note: &str) -> String {
        format!("{} dropped {note}", self.pending())
    }
}

#[derive(Implements)]
struct Idle;
#[methods]
impl Idle {
    fn pending(&self) -> usize {
        3
    }
}

#[test]
fn it_may_be_optional() {
    assert_eq!(Iface::<dyn Finish>::from(batch()).commit("!"), "ba !");
    assert_eq!(Finish::commit(Idle, "!"), "3 dropped !");
    assert_eq!(Iface::<dyn Finish>::from(Idle).commit("!"), "3 dropped !");
    assert_eq!(Iface::<dyn Finish>::new(Rc::new(Idle)).commit("!"), "3 dropped !");
    assert_eq!(Iface::<dyn Finish>::from(Ptr::new(Idle)).commit("!"), "3 dropped !");
    assert_eq!(any!(Idle).assert_into::<dyn Finish>().unwrap().commit("!"), "3 dropped !");
    assert!(any!(Rc::new(batch())).assert::<dyn Finish>().is_err() && !implements!(Ptr<Batch>: Finish));
}

#[test]
#[cfg(debug_assertions)]
fn it_may_have_a_contract() {
    let empty = || Batch(Vec::new());
    for value in [empty().into(), any!(empty()).assert_into::<dyn Finish>().unwrap()] {
        assert!(panic_of(|| value.commit("")).contains("self.pending() > 0"));
    }
}

#[interface]
trait Unwrap<T> {
    fn unwrap(self) -> T;
    #[requires(!text.is_empty())]
    fn trim(self: Box<Self>, text: &str) -> Cow<'_, str>;
    fn longer<'a>(self, first: &'a str, second: &'a str) -> &'a str
    where
        Self: Sized;
}
#[interface]
trait Sealed<T>: Unwrap<T> + Send {}

#[derive(Implements)]
struct Parcel<T>(T);
#[methods]
impl<T> Parcel<T> {
    #[methods(expose)]
    fn unwrap(self) -> T {
        self.0
    }
    #[methods(expose)]
    #[allow(clippy::needless_lifetimes)]
    fn trim<'text>(self, text: &'text str) -> Cow<'text, str> {
        text.trim().into()
    }
    #[methods(expose)]
    fn longer<'a>(self: Parcel<T>, first: &'a str, second: &'a str) -> &'a str {
        if first.len() < second.len() { second } else { first }
    }
}

#[test]
fn it_may_be_generic_embedded_and_borrow_from_an_argument() {
    let parcel = || Iface::<dyn Sealed<String>>::from(Parcel(String::from("gift")));
    let text = String::from(" a ");
    assert_eq!(parcel().unwrap(), "gift");
    assert_eq!(parcel().trim(&text), "a");
    assert_eq!(any!(Parcel(1)).assert_into::<dyn Unwrap<i32>>().unwrap().longer("b", &text), " a ");
    assert_eq!(Unwrap::unwrap(Parcel(&text)), " a ");
    assert!(!implements!(Mut<'static, dyn Sealed<u8>>: Sealed<u8>));
}

impl Commit for String {
    fn pending(&self) -> usize {
        self.len()
    }
    fn commit(self, note: &str) -> String {
        self + note
    }
}

#[test]
fn a_hand_written_impl_consumes() {
    let value = || Iface::<dyn Commit>::opaque(String::from("text"));
    assert_eq!(value().commit("!"), "text!");
    assert_eq!(value().upcast::<dyn BoxedCommit>().commit("?"), "text?");
}

#[test]
fn an_arm_of_a_switch_consumes() {
    let finish = |value: Any| {
        type_switch!(v = value {
            Single => Box::new(v).commit("type"),
            has! { fn commit(self, note: &str) -> String; } => v.commit("has"),
            has! { fn unwrap(self: Box<Self>) -> u8; } => v.unwrap().to_string(),
            _ => "none".into(),
        })
    };
    let values = [any!(single()), any!(batch()), any!(Parcel(4u8)), any!(Rc::new(batch()))];
    assert_eq!(values.map(finish), ["7 type", "ba has", "4", "none"]);
}

#[test]
fn reflection_says_why_it_cannot_call_it() {
    let error = reflect::value_of(&batch()).call("commit", &mut [any!("")]).unwrap_err();
    assert_eq!(error.to_string(), "reflect: method commit takes self, but the value is borrowed");
}

#[test]
#[allow(mismatched_lifetime_syntaxes)]
fn its_result_may_borrow_by_a_hidden_lifetime() {
    #[interface]
    trait Shorten {
        fn shorten(self, text: Cow<str>, count: usize) -> Cow<str>;
    }
    #[interface]
    trait Spelled {
        fn shorten(self, text: Cow<'_, str>, count: usize) -> Cow<'_, str>;
    }
    #[derive(Implements)]
    struct Cutter;
    #[methods]
    impl Cutter {
        #[methods(expose)]
        fn shorten(self, text: Cow<str>, count: usize) -> Cow<str> {
            if text.len() > count { text[..count].to_owned().into() } else { text }
        }
    }
    let text = String::from("abc");
    assert_eq!(Iface::<dyn Shorten>::from(Cutter).shorten(Cow::from(&text), 2), "ab");
    assert_eq!(any!(Cutter).assert_into::<dyn Spelled>().unwrap().shorten(Cow::from(&text), 3), "abc");
}
